@reference @sessions
Feature: Who joins a session
  The browser joins a page to a running session by the page's auto-join policy, or by the session's id.

  Background:
    Given a Chromecast named "Kitchen TV"

  Scenario Outline: Auto-join after a reload and in a new tab
    Given the status API answers:
      """
      { "up": true, "castingAllowed": true, "autoJoinPolicy": "<policy>" }
      """
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the viewer reloads the page
    Then the page offers the "cast" control
    And the page shows that it is <after a reload>
    When the viewer opens the player in a new tab
    Then the second tab offers the "cast" control
    And the second tab shows that it is not casting

    Examples: All but origin_scoped, under which a new tab joins too
      | policy                   | after a reload |
      | tab_and_origin_scoped    | casting        |
      | page_scoped              | not casting    |
      | custom_controller_scoped | not casting    |

  Scenario: Another viewer joins by the session's id
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the second viewer opens the address "/?session=" followed by the session id of "Kitchen TV"
    Then the second viewer's page says "Casting to Kitchen TV"
    When the second viewer pauses playback
    Then "Kitchen TV" is paused
