@smoke
Feature: Casting
  A first scenario of your own, which runs beside the ready-made suite.

  Scenario: Pausing in the browser pauses the TV
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting to "Kitchen TV"
    When the viewer pauses playback
    Then "Kitchen TV" is paused
