@smoke
Feature: Casting
  A first scenario of your own, which runs beside the ready-made suite.

  Scenario: Pausing in the browser pauses the TV
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting to "Kitchen TV"
    When the viewer pauses playback
    Then "Kitchen TV" is paused

  Scenario: The TV plays on after a break
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting to "Kitchen TV"
    When the viewer takes a break from "Kitchen TV"
    Then "Kitchen TV" is playing
