@reference @volume
Feature: Volume

  Scenario: The page sets and mutes the TV's volume
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the viewer sets the volume to 40%
    Then "Kitchen TV" has the volume 40%
    When the viewer mutes the sound
    Then "Kitchen TV" is muted
    When the viewer unmutes the sound
    Then "Kitchen TV" is not muted

  Scenario: The page follows the remote's volume and mute
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the remote sets the volume of "Kitchen TV" to 25%
    Then the page shows the volume 25%
    When the remote mutes "Kitchen TV"
    Then the page shows that it is muted
    When the remote unmutes "Kitchen TV"
    Then the page shows that it is not muted

  Scenario: Connecting leaves the TV's volume alone
    Given a Chromecast named "Kitchen TV"
    And the volume of "Kitchen TV" is 30%
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    Then the page shows the volume 30%
    And "Kitchen TV" has received 0 "SET_VOLUME" requests

  Scenario: A fixed volume cannot be changed
    Given a Chromecast named "Amplifier" with a fixed volume
    And the viewer is casting "Harbour Lights" to "Amplifier"
    Then the page does not offer the "volume" control
