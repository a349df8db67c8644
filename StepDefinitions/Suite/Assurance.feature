@assurance @on-request
Feature: Assurance
  What a scheduled check asks of the live player. If nothing is live, both scenarios are skipped.

  Background:
    Given a Chromecast named "Kitchen TV"
    And the viewer has opened what is live

  Scenario: The live video plays
    When the viewer starts the video
    Then the page keeps playing its video
    And the page shows a moving picture

  @needs-casting
  Scenario: The Cast button sends it to a TV
    When the viewer starts the video
    And the viewer casts the video to "Kitchen TV"
    Then "Kitchen TV" can reach the stream that it was sent
