@any-player @sdk
Feature: Loading the Cast SDK

  Background:
    Given a Chromecast named "Kitchen TV"

  @needs-early-sdk
  Scenario: Casting works when the SDK arrives late
    Given the viewer has opened the player 5 seconds before the Cast SDK arrived
    And the viewer is watching
    When the viewer presses the Cast button
    Then the Cast dialog offers "Kitchen TV"

  @needs-early-sdk @needs-casting
  Scenario Outline: Casting works whichever of the SDK's two scripts arrives last
    Given the viewer has opened the player with the SDK's "<script>" script arriving last
    And the viewer is casting to "Kitchen TV"
    Then the page has thrown no errors over casting

    Examples:
      | script    |
      | base      |
      | framework |

  Scenario: The page plays when the SDK cannot be fetched
    Given the Cast SDK fails to load
    And the viewer is watching
    When the viewer pauses the page's own video
    Then the page has paused its own video
    And the page has thrown no errors over casting

  Scenario: The page plays in a browser that cannot cast
    Given the viewer has a browser that cannot cast
    And the viewer is watching
    When the viewer pauses the page's own video
    Then the page has paused its own video
    And the page has thrown no errors over casting
