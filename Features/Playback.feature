@reference @playback
Feature: Playback controls
  The page controls the TV, and follows what the TV's own remote does.

  Background:
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"

  Scenario: Pausing in the browser pauses the TV
    When the viewer pauses playback
    Then "Kitchen TV" is paused

  Scenario: Playing in the browser resumes the TV
    When the remote pauses "Kitchen TV"
    And the viewer starts playback
    Then "Kitchen TV" is playing

  Scenario: The page follows the remote's pause and play
    When the remote pauses "Kitchen TV"
    Then the page shows that it is paused
    When the remote resumes "Kitchen TV"
    Then the page shows that it is playing

  Scenario: Seeking in the browser moves the TV
    When the viewer seeks to 02:30
    Then "Kitchen TV" is at 02:30

  Scenario: The page follows the remote's seek
    When the remote seeks "Kitchen TV" to 03:10
    Then the page shows the position 03:10
    And the page shows the duration 05:00

  Scenario: Changing the speed
    When the viewer chooses the speed "1.5×"
    Then "Kitchen TV" plays at 1.5 times normal speed
    When 2 minutes pass on the Chromecast
    Then the page shows the position 03:00
