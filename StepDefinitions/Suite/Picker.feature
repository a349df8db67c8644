@any-player @picker
Feature: The device list

  Background:
    Given a Chromecast named "Kitchen TV"

  @checklist-2
  Scenario: The video goes on while the list is open, and after it is dismissed
    Given the viewer is watching
    When the viewer presses the Cast button
    Then the Cast dialog offers "Kitchen TV"
    # checklist: none
    And the page plays its own video
    When the viewer dismisses the Cast dialog
    Then the page plays its own video
    And the page shows no sign of a session
    When 10 seconds pass in the browser
    And the viewer pauses the page's own video
    Then the page has paused its own video
    # checklist: 2
    When the viewer presses the Cast button
    Then the Cast dialog offers "Kitchen TV"

  Scenario: The page's own controls still work after a launch fails
    Given the next "LAUNCH" message is refused
    And the viewer is watching
    When the viewer casts to "Kitchen TV"
    Then the page shows no sign of a session
    And the page plays its own video, by itself or when asked
    When 10 seconds pass in the browser
    And the viewer pauses the page's own video
    Then the page has paused its own video
    And the page has thrown no errors over casting
    When the viewer presses the Cast button
    Then the Cast dialog offers "Kitchen TV"

  @needs-casting @needs-early-sdk
  Scenario: Casting can start from the browser's own menu
    Given the viewer is watching
    When the viewer casts to "Kitchen TV" from the browser's menu
    Then "Kitchen TV" is playing
