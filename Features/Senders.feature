@reference @senders
Feature: Several senders
  Everyone sees the same TV.

  Background:
    Given a Chromecast named "Kitchen TV"

  Scenario: A second tab joins, and carries on when the first has gone
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the viewer opens the player in a new tab
    Then the second tab shows that it is casting
    When the viewer pauses playback
    Then the first tab shows that it is paused
    When the viewer closes the tab
    And the viewer starts playback
    Then "Kitchen TV" is playing

  Scenario: A phone joins, edits the queue and leaves
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When a phone joins "Kitchen TV"
    And the phone adds "Holiday Film" to the queue
    Then the page says "Holiday Film"
    When the phone removes "Holiday Film" from the queue
    And the phone pauses playback
    And the phone leaves
    Then the page does not say "Holiday Film"
    And the page shows that it is paused

  Scenario: The page follows what a phone plays
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When a phone joins "Kitchen TV"
    And the phone plays "Holiday Film"
    Then the page shows the title "Holiday Film"
    When the viewer pauses playback
    Then "Kitchen TV" is paused

  Scenario: A viewer joins what a phone is casting
    Given a phone is casting "Holiday Film" to "Kitchen TV"
    And the viewer has opened "Harbour Lights"
    When the viewer casts to "Kitchen TV"
    Then the page shows the title "Holiday Film"
    And "Kitchen TV" has 2 senders

  Scenario: Two viewers add to the queue at the same moment
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    And the second viewer has opened "Harbour Lights"
    When the second viewer casts to "Kitchen TV"
    Then the second viewer's page says "Playing"
    When both viewers add to the queue at the same moment, "Night Train" and "Salt Marsh"
    Then the queue on "Kitchen TV" holds "Harbour Lights", "Night Train" and "Salt Marsh" in any order
