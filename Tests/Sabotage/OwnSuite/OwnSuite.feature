@own-suite
Feature: Our steps beside a team's own

  @their-driver
  Scenario: Our steps use the driver that they registered
    Given a Chromecast named "Kitchen TV"
    And their step goes to the player with GoToUrl
    When their step clicks "#play:enabled"
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is playing "Harbour Lights"
    When the viewer pauses playback
    Then "Kitchen TV" is paused

  Scenario: Their steps use our driver
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    When their step clicks "#play" in our browser
    Then "Kitchen TV" is paused
    And their step finds the player's tab over BiDi

  Scenario: Their steps use our actions and checks
    Given a Chromecast named "Kitchen TV"
    When their step casts and pauses
    Then their step finds the TV paused, and the page showing it

  Scenario: An API has the name that their settings give it
    Given the status API is unavailable
    Then their step gets 503 from "https://api.theirs.test/health"

  Scenario: Their step about an API that has no name is theirs
    Given a Chromecast named "Kitchen TV"
    And the billing API is unavailable
    Then their step gets 402 from "https://billing.theirs.test/"
