@any-player @baseline
Feature: Keeping what worked

  @proves-traits @needs-traits
  Scenario: The player can still do what its profile records
    Then the player has the traits that its profile records
