@any-receiver
Feature: A receiver starts and closes

  @smoke
  Scenario: It starts on a TV with no errors
    Given a Chromecast named "TV"
    And the receiver has started on "TV"
    When 5 seconds pass on the Chromecast
    Then the receiver has thrown no errors

  Scenario: It starts on a speaker with no errors
    Given a speaker named "Speaker"
    And the receiver has started on "Speaker"
    When 5 seconds pass on the Chromecast
    Then the receiver has thrown no errors

  Scenario: It starts on a smart display with no errors
    Given a smart display named "Display"
    And the receiver has started on "Display"
    When 5 seconds pass on the Chromecast
    Then the receiver has thrown no errors

  Scenario: It does not close while it plays
    Given a Chromecast named "TV"
    And the receiver has started on "TV"
    And the receiver is playing its programme
    And the programme has at least 9 minutes left
    Then "TV" stays playing for 8 minutes
    And the receiver is playing

  @only-warns
  Scenario: It closes when it has been idle
    A receiver that never closes keeps the TV from its screen saver. Leave disableIdleTimeout off outside development.
    Given a Chromecast named "TV"
    And the receiver has started on "TV"
    When 30 minutes pass on the Chromecast
    Then "TV" is back on its home screen
