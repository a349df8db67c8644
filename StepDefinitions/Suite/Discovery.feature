@any-player @discovery
Feature: Finding a TV

  Background:
    Given a Chromecast named "Kitchen TV"

  @smoke @checklist-1 @checklist-2 @proves-dialog
  Scenario: The Cast button opens the device list
    Given the viewer is watching
    # checklist: 1
    When the viewer presses the Cast button
    # checklist: 2
    Then the Cast dialog offers "Kitchen TV"

  @checklist-1
  Scenario: A TV that appears later can be cast to
    Given "Kitchen TV" cannot run the player's app
    And the viewer is watching
    When the viewer presses the Cast button if it is offered
    # checklist: none
    Then the page plays its own video
    # checklist: 1
    When a Chromecast named "Bedroom TV" appears
    And the viewer presses the Cast button
    Then the Cast dialog offers "Bedroom TV"

  Scenario: The page plays on when the only TV goes
    Given the viewer is watching
    When "Kitchen TV" is switched off
    And the viewer presses the Cast button if it is offered
    Then the page plays its own video
    And the page has thrown no errors over casting

  @only-warns @needs-early-sdk
  Scenario: The Cast button is withdrawn when there is nothing to cast to
    A viewer with no TV sees the Cast button, presses it, and gets an empty list.

    Given no Chromecast is on the network
    And the viewer is watching
    When the page has been told what devices there are
    Then the page does not offer the "cast" control

  @only-warns @checklist-1
  Scenario: The Cast button is there at a phone's width
    In a window 390 px wide the page has no Cast button, so viewers on a phone cannot cast from it.

    Given the viewer is watching
    When the page has been told what devices there are
    And the viewer's window shrinks to 390 by 844 pixels
    Then the page offers a way to cast
