@any-player @needs-casting
Feature: Subtitles, audio and speed
  What the viewer chooses holds on whichever screen is playing.

  Background:
    Given a Chromecast named "Kitchen TV"

  @subtitles @hand-over @needs-subtitles-off
  Scenario: Subtitles that are off stay off on the TV
    Given the viewer is watching
    When the viewer turns subtitles off
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" shows no subtitles

  @subtitles @checklist-4 @needs-controls.subtitles @needs-subtitles-off
  Scenario: Subtitles can be changed and turned off while casting
    Given the viewer is casting to "Kitchen TV"
    When the viewer turns subtitles on
    And the viewer chooses other subtitles, if there are any
    Then "Kitchen TV" shows the chosen subtitles
    When the viewer turns subtitles off
    Then "Kitchen TV" shows no subtitles
    When the viewer stops "Kitchen TV" from the browser's menu
    And 1 second passes in the browser
    Then the page shows no subtitles on its own video

  @audio @hand-over @needs-local-audio
  Scenario: The chosen audio goes to the TV
    Given the viewer is watching
    When the viewer chooses another audio track
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" plays the chosen audio

  @audio @checklist-4 @needs-audio
  Scenario: Audio chosen while casting plays on the TV
    Given the viewer is casting to "Kitchen TV"
    When the viewer chooses another audio track
    Then "Kitchen TV" plays the chosen audio

  @audio @hand-over @needs-local-audio
  Scenario: Audio chosen while casting is kept afterwards
    Given the viewer is casting to "Kitchen TV"
    When the viewer chooses another audio track
    And the viewer stops "Kitchen TV" from the browser's menu
    And 1 second passes in the browser
    Then the page has kept the chosen audio

  @audio @subtitles @needs-audio @needs-controls.subtitles @needs-subtitles
  Scenario: Subtitles and audio do not undo each other
    Given the viewer is casting to "Kitchen TV"
    When the viewer turns subtitles on
    And the viewer chooses another audio track
    Then "Kitchen TV" shows the chosen subtitles
    When the viewer chooses other subtitles, if there are any
    Then "Kitchen TV" plays the chosen audio

  @subtitles @needs-on-demand @needs-controls.subtitles @needs-subtitles
  Scenario: Choosing subtitles does not interrupt the programme
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 50% of the way
    And the viewer turns subtitles on
    And 1 second passes in the browser
    Then "Kitchen TV" is playing
    And "Kitchen TV" is 50% of the way

  @audio @needs-on-demand @needs-audio
  Scenario: Choosing audio does not interrupt the programme
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 50% of the way
    And the viewer chooses another audio track
    And 1 second passes in the browser
    Then "Kitchen TV" is playing
    And "Kitchen TV" is 50% of the way

  @speed @hand-over @needs-on-demand @needs-local-speed
  Scenario: The chosen speed goes to the TV
    Given the viewer is watching
    When the viewer chooses another speed
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" plays at the chosen speed

  @speed @checklist-4 @needs-on-demand @needs-speed
  Scenario: A speed chosen while casting applies on the TV
    Given the viewer is casting to "Kitchen TV"
    When the viewer chooses another speed
    Then "Kitchen TV" plays at the chosen speed

  @speed @hand-over @needs-on-demand @needs-local-speed
  Scenario: A speed chosen while casting is kept afterwards
    Given the viewer is casting to "Kitchen TV"
    When the viewer chooses another speed
    Then "Kitchen TV" plays at the chosen speed
    When the viewer stops "Kitchen TV" from the browser's menu
    And 1 second passes in the browser
    Then the page has kept the chosen speed

  @status @only-warns @needs-selects
  Scenario: The page follows tracks and a speed chosen on the TV
    A viewer who uses the TV's remote, or a phone, still sees the old choice in the page's menus.

    Given the viewer is casting to "Kitchen TV"
    When the remote changes the tracks and the speed on "Kitchen TV"
    Then the page shows the tracks and the speed of "Kitchen TV"
