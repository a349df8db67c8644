@reference @loading
Feature: Loading and ending media

  Background:
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"

  Scenario: Choosing another programme plays it on the TV
    When the viewer chooses "Night Train"
    Then "Kitchen TV" is playing "Night Train"
    And the page shows the title "Night Train"
    When the viewer pauses playback
    Then "Kitchen TV" is paused

  Scenario: A programme that has ended can be played again
    When the media ends on "Kitchen TV"
    Then the page says "Finished"
    When the viewer starts playback
    Then "Kitchen TV" is playing "Harbour Lights"
    And "Kitchen TV" is at 00:00

  Scenario: Stopping with the remote keeps the session
    When the remote stops "Kitchen TV"
    Then "Kitchen TV" is idle
    And the page says "Stopped"
    And the page shows that it is casting

  Scenario: A load that fails is explained
    Given the next "LOAD" message is refused
    When the viewer chooses "Night Train"
    Then the page says "Kitchen TV could not play that programme"
