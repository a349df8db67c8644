@any-player @needs-casting
Feature: Live streams and ads

  Background:
    Given a Chromecast named "Kitchen TV"

  @live @needs-live
  Scenario: A live stream starts at its edge
    Given the live programme has a window of 10 minutes
    And the viewer is casting to "Kitchen TV"
    Then "Kitchen TV" was told that the stream is live
    And "Kitchen TV" is at the live edge

  @live @checklist-10 @needs-live @needs-rewind @needs-controls.seek
  Scenario: A live stream can be wound back within its window
    Given the live programme has a window of 10 minutes
    And the viewer is casting to "Kitchen TV"
    When 30 minutes pass on the Chromecast
    And the viewer seeks to 50% of the way
    Then "Kitchen TV" is 5 minutes behind live

  @ads @checklist-10 @needs-ads @needs-controls.seek
  Scenario: Seeking is not offered during an ad
    Given the receiver inserts an ad that can be skipped after 10 seconds
    And the viewer is watching
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is playing an ad
    And the page does not offer the "seek" control

  @ads @checklist-10 @needs-ads @needs-controls.skipAd
  Scenario: An ad can be skipped, but not too early
    Given the receiver inserts an ad that can be skipped after 10 seconds
    And the viewer is watching
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is playing an ad
    And the page does not offer the "skip ad" control
    When 11 seconds pass on the Chromecast
    And the viewer skips the ad
    Then "Kitchen TV" has received 1 "SKIP_AD" request
