Feature: What says nothing about the player

  @our-bug
  Scenario Outline: Our code throws
    Given our code throws at the next event of the kind <kind>
    And a Chromecast named "Kitchen TV"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    Then "Kitchen TV" is paused

    Examples:
      | kind      |
      | StepBegan |
      | StepEnded |
      | Action    |
      | Request   |
      | Message   |
      | TvState   |
      | Picture   |

  @not-checked
  Scenario: 1. The only check cannot look
    Given a Chromecast named "Kitchen TV"
    And the viewer is watching "Harbour Lights"
    And the profile has a seek bar that the trial visit missed, and no indicators
    Then the page shows no sign of a session

  @not-checked
  Scenario: 2. One check of two cannot look
    Given a Chromecast named "Kitchen TV"
    And the viewer is watching "Harbour Lights"
    And the profile has a seek bar that the trial visit missed, and no indicators
    Then the page plays its own video
    And the page shows no sign of a session

  @failed-request
  Scenario: A request is refused
    Given the content API answers with the status 401
    When the viewer opens the player
    Then the page says "Harbour Lights"
