@reference @connecting
Feature: Connecting

  Background:
    Given a Chromecast named "Kitchen TV"
    And the viewer is watching "Harbour Lights"

  Scenario: The page says that it is connecting, and then that it is casting
    Given connecting is held
    When the viewer casts to "Kitchen TV"
    Then the page shows that it is connecting
    And the page says "Connecting to Kitchen TV"
    When everything held is released
    Then the page shows that it is casting
    And the page names "Kitchen TV"
    And "Kitchen TV" is playing "Harbour Lights"

  Scenario: Dismissing the dialog changes nothing
    When the viewer presses the Cast button
    And the viewer dismisses the Cast dialog
    Then the page does not say "could not"
    And the page shows that it is not casting
    And the page plays its own video

  Scenario: A launch that fails is explained, and can be tried again
    Given the next "LAUNCH" message is refused
    When the viewer casts to "Kitchen TV"
    Then the page says "We could not start casting"
    And the page plays its own video
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is playing "Harbour Lights"

  Scenario: A launch that gets no answer times out
    Given every "LAUNCH" message is dropped
    When the viewer casts to "Kitchen TV"
    And 1 minute passes on the Chromecast
    Then the page says "We could not start casting"

  Scenario: Casting can begin from the browser's menu
    When the viewer casts to "Kitchen TV" from the browser's menu
    Then "Kitchen TV" is playing "Harbour Lights"
    And the page shows that it is casting
