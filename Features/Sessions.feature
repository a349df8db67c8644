@reference @sessions
Feature: Sessions

  Background:
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"

  Scenario: A reload rejoins without restarting
    When 2 minutes pass on the Chromecast
    And the viewer reloads the page
    Then the page shows the position 02:00
    And "Kitchen TV" has received 1 "LOAD" request
    When the viewer pauses playback
    Then "Kitchen TV" is paused

  Scenario: While casting, the Cast button offers to stop
    When the viewer presses the Cast button
    Then the Cast dialog offers to stop casting

  Scenario: Disconnecting lets the TV play on
    When the viewer disconnects
    Then the page shows that it is not casting
    And "Kitchen TV" has 0 senders
    And "Kitchen TV" is playing "Harbour Lights"

  Scenario: Stopping from the browser's menu brings the programme back
    When the viewer stops "Kitchen TV" from the browser's menu
    Then "Kitchen TV" is back on its home screen
    And the page plays its own video

  Scenario: Another app takes the TV over
    When another app takes over "Kitchen TV"
    Then the page shows that it is not casting
    And the page is silent
