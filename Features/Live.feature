@reference @live
Feature: Live streams

  Background:
    Given a Chromecast named "Kitchen TV"
    And "/media/lantern-live.mp4" is a live stream with a window of 10 minutes
    And the viewer is casting "Lantern Live" to "Kitchen TV"

  Scenario: A live stream starts at its edge, and can be wound back within its moving window
    Then "Kitchen TV" is at the live edge
    When 30 minutes pass on the Chromecast
    And the viewer seeks to 50% of the way
    Then "Kitchen TV" is 5 minutes behind live

  Scenario: A viewer who paused can go live again
    When the viewer pauses playback
    And 2 minutes pass on the Chromecast
    Then the page says "behind live"
    When the viewer goes live
    Then "Kitchen TV" is at the live edge
