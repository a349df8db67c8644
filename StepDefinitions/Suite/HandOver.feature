@any-player @hand-over
Feature: Handing over
  The programme moves between page and TV, and is never in both.

  Background:
    Given a Chromecast named "Kitchen TV"

  @smoke @checklist-3 @media @proves-casting @needs-casting
  Scenario: Playing and then connecting moves the programme to the TV
    Given the viewer is watching
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is playing
    # checklist: none
    And the page is silent

  @smoke @needs-casting
  Scenario: Connecting loads the page's programme, and loads it once
    Given the viewer is casting to "Kitchen TV"
    When 2 seconds pass in the browser
    Then "Kitchen TV" has had one load in this session
    And "Kitchen TV" plays the programme that the page was playing

  @checklist-3 @needs-casting @needs-controls.play
  Scenario: Connecting and then playing starts the programme on the TV
    Given the viewer has opened the player without playing
    When the viewer casts to "Kitchen TV"
    And the viewer starts playback unless it has started
    Then "Kitchen TV" is playing
    # checklist: none
    And the page is silent

  @needs-casting @needs-on-demand @needs-own-video
  Scenario: The TV starts at the page's position
    Given the viewer is watching
    And the viewer has watched 40% of the programme
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is 40% of the way

  @smoke @checklist-2 @needs-casting
  Scenario: The Cast button stops casting, and the page can play again
    Given the viewer is casting to "Kitchen TV"
    # checklist: none
    Then the page is silent
    # checklist: 2
    When the viewer stops casting
    Then "Kitchen TV" is back on its home screen
    # checklist: none
    And the page plays its own video, by itself or when asked
    And the page has its sound back

  @needs-own-protocol @needs-shows.casting @needs-session
  Scenario: A player with its own protocol starts and stops a session
    Given the viewer is casting to "Kitchen TV"
    Then the page is silent
    And the page shows that it is casting
    When the viewer stops casting
    Then "Kitchen TV" is back on its home screen

  @needs-casting @needs-on-demand @needs-own-video
  Scenario: After stopping, the page is at the TV's position
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 70% of the way
    And the viewer stops "Kitchen TV" from the browser's menu
    Then the page has its own video 70% of the way

  @subtitles @needs-casting @needs-local-subtitles
  Scenario: Subtitles that are on go to the TV
    Given the viewer is watching
    When the viewer turns subtitles on
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" shows the chosen subtitles
    And "Kitchen TV" can fetch all the subtitles that it was sent

  @subtitles @checklist-4 @needs-casting @needs-controls.subtitles @needs-local-subtitles
  Scenario: Subtitles turned on while casting show on the TV, and stay on afterwards
    Given the viewer is casting to "Kitchen TV"
    When the viewer turns subtitles on
    Then "Kitchen TV" shows the chosen subtitles
    # checklist: none
    When the viewer stops "Kitchen TV" from the browser's menu
    And 1 second passes in the browser
    Then the page has kept the chosen subtitles

  @only-warns @needs-casting @needs-own-video
  Scenario: What played on the TV plays on in the page
    It stays paused when casting stops, so the viewer must press Play to go on.

    Given the viewer is casting to "Kitchen TV"
    When the viewer stops casting
    Then the page plays its own video

  @only-warns @needs-casting @needs-on-demand @needs-own-video
  Scenario: What was paused on the TV stays paused in the page
    It starts aloud when casting stops, although the viewer had paused.

    Given the viewer is casting to "Kitchen TV"
    When the remote pauses "Kitchen TV"
    And the viewer stops casting
    And 1 second passes in the browser
    Then the page has paused its own video

  @only-warns @needs-casting @needs-on-demand @needs-own-video
  Scenario: What was paused in the page stays paused on the TV
    The viewer had paused before connecting, and may not expect that.

    Given the viewer is watching
    When the viewer pauses the page's own video
    And the viewer casts to "Kitchen TV"
    And the page has had time to load
    Then "Kitchen TV" is not playing
