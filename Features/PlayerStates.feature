@reference @states
Feature: The states that a Chromecast reports
  A real device cannot be made to report these on demand.

  Background:
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"

  Scenario: The page follows PAUSED, BUFFERING and PLAYING
    When the Chromecast reports "PAUSED"
    Then the page says "Paused"
    When the Chromecast reports "BUFFERING"
    Then the page says "Buffering"
    When the Chromecast reports "PLAYING"
    Then the page says "Playing"

  Scenario Outline: The page tells why the Chromecast is idle
    When the Chromecast reports "IDLE" with the reason "<reason>"
    Then the page says "<words>"

    Examples:
      | reason      | words                                    |
      | FINISHED    | Finished                                 |
      | CANCELLED   | Stopped                                  |
      | INTERRUPTED | Stopped                                  |
      | ERROR       | Kitchen TV could not play that programme |

  Scenario: IDLE with no reason leaves the controls working
    When the Chromecast reports "IDLE"
    Then the page says "Stopped"
    When the viewer starts playback
    Then "Kitchen TV" is playing "Harbour Lights"
