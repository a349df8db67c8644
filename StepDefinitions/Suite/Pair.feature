@any-player @pair @smoke @needs-receiver @needs-casting
Feature: What a viewer sees and hears on your own receiver

  Background:
    Given a Chromecast named "Kitchen TV"

  @hand-over
  Scenario: The TV plays the page's programme, from the page's position
    Given the viewer is well into the programme
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" has taken over at the position of the page
    And "Kitchen TV" plays the programme that the page was playing

  Scenario: The TV has a clear, moving picture, and sound
    Given the viewer is casting to "Kitchen TV"
    Then the receiver shows a moving picture
    And "Kitchen TV" can be heard, unless the page was muted

  @subtitles @needs-local-subtitles
  Scenario: The chosen subtitles are on the TV's screen
    Given the viewer is watching
    When the viewer turns subtitles on
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" shows the chosen subtitles

  @plays-on @needs-on-demand
  Scenario: The TV plays on for ten minutes
    Given the viewer is casting to "Kitchen TV"
    Then "Kitchen TV" plays on for 10 minutes, with the page open
    And the page is still casting to "Kitchen TV"
    And the receiver shows a moving picture

  @status @senders
  Scenario: The receiver tells senders and viewers what it plays
    Given the viewer is casting to "Kitchen TV"
    Then any clock that the receiver draws follows a seek
    And the receiver tells its senders what it really plays
    And the receiver gives a second sender the title
    When the remote pauses "Kitchen TV"
    Then the receiver tells its senders what it really plays
