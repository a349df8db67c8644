@reference @button
Feature: The Cast button
  It is offered when there is something to cast to, and the service allows casting.

  Scenario: The button is offered when a device is near
    Given a Chromecast named "Kitchen TV"
    When the viewer opens the player
    Then the page offers the "cast" control

  Scenario: The button appears when a device does
    Given no Chromecast is on the network
    And the viewer is watching "Harbour Lights"
    Then the page does not offer the "cast" control
    When a Chromecast named "Kitchen TV" appears
    Then the page offers the "cast" control

  Scenario: The button goes while the only device is off
    Given a Chromecast named "Kitchen TV"
    And the viewer has opened "Harbour Lights"
    When "Kitchen TV" is switched off
    Then the page does not offer the "cast" control
    When "Kitchen TV" is switched on
    Then the page offers the "cast" control

  Scenario: There is no button when the service forbids casting
    Given a Chromecast named "Kitchen TV"
    And the status API answers with the file "status-casting-forbidden.json"
    And the viewer is watching "Harbour Lights"
    Then the status API gets a request
    And the page does not offer the "cast" control

  Scenario: The button waits for a late SDK
    Given a Chromecast named "Kitchen TV"
    And the Cast SDK is held
    And the viewer is watching "Harbour Lights"
    When everything held is released
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is playing "Harbour Lights"

  Scenario: The page plays by itself when the SDK never comes
    Given a Chromecast named "Kitchen TV"
    And the Cast SDK fails to load
    And the viewer is watching "Harbour Lights"
    Then the page does not offer the "cast" control
    And the page has thrown no errors
