@assurance @on-request @live-player
Feature: Assurance
  What a scheduled check asks of the live player. If nothing is live, the scenarios are skipped.

  Background:
    Given a Chromecast named "Kitchen TV"
    And the viewer has opened what is live
    And the viewer is watching

  Scenario: The live video plays
    Then the page keeps playing its video
    And the page shows a moving picture

  @needs-casting
  Scenario: The Cast button sends it to a TV
    Given the viewer is casting to "Kitchen TV"
    Then "Kitchen TV" can reach the stream that it was sent
    And the live player has kept its traits

  @needs-casting @needs-receiver
  Scenario: The receiver shows that programme, with its sound
    Given the viewer is well into the programme
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" plays the programme that the page was playing
    And the receiver shows a moving picture
    And "Kitchen TV" can be heard, unless the page was muted
