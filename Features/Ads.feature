@reference @ads
Feature: Ad breaks

  Background:
    Given a Chromecast named "Kitchen TV"

  Scenario: A pre-roll can be skipped, but not too early
    Given the viewer has opened "Morning Tide"
    When the viewer casts to "Kitchen TV"
    And the viewer starts playback
    Then the page says "Advertisement"
    And the page does not offer the "seek" control
    And the page does not offer the "skip ad" control
    When 5 seconds pass on the Chromecast
    And the viewer skips the ad
    Then "Kitchen TV" is playing "Morning Tide"
    And the page offers the "seek" control

  Scenario: A mid-roll that cannot be skipped plays to its end
    Given the viewer is casting "Signal Box" to "Kitchen TV"
    When 61 seconds pass on the Chromecast
    Then "Kitchen TV" is playing an ad
    And the page does not offer the "skip ad" control
    When 15 seconds pass on the Chromecast
    Then the page does not say "Advertisement"
    And "Kitchen TV" is at 01:00

  Scenario: Seeking across two breaks plays one, and then goes where the viewer asked
    Given the viewer is casting "Signal Box" to "Kitchen TV"
    When the viewer seeks to 02:30
    Then "Kitchen TV" is playing an ad
    When 15 seconds pass on the Chromecast
    Then "Kitchen TV" is playing "Signal Box"
    And "Kitchen TV" is at 02:30

  Scenario: A programme is not finished until its post-roll is
    Given the viewer is casting "Last Ferry" to "Kitchen TV"
    When 121 seconds pass on the Chromecast
    Then the page says "Advertisement"
    When 15 seconds pass on the Chromecast
    Then the page says "Finished"

  Scenario: An ad inside the stream does not count towards the position
    Given the viewer is casting "Branch Line" to "Kitchen TV"
    When 61 seconds pass on the Chromecast
    Then the page says "Advertisement"
    When 44 seconds pass on the Chromecast
    Then "Kitchen TV" is at 01:30
