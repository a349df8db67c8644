@reference @queue
Feature: The queue

  Background:
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"

  Scenario: Playing the whole catalogue
    When the viewer plays the whole catalogue
    And 6 minutes pass on the Chromecast
    Then "Kitchen TV" is playing "Night Train"
    And the page shows the title "Night Train"

  Scenario: Adding, moving and removing
    When the viewer adds "Night Train" to the queue
    And the viewer queues "Salt Marsh" to play next
    Then the queue on "Kitchen TV" is "Harbour Lights", "Salt Marsh" and "Night Train"
    When the viewer moves "Salt Marsh" up the queue
    Then the queue on "Kitchen TV" is "Salt Marsh", "Harbour Lights" and "Night Train"
    When the viewer removes "Night Train" from the queue
    Then the queue on "Kitchen TV" is "Salt Marsh" and "Harbour Lights"

  Scenario: Next, previous and jumping
    When the viewer adds "Night Train" to the queue
    And the viewer skips to the next item
    Then "Kitchen TV" is playing "Night Train"
    When the viewer goes back to the previous item
    Then "Kitchen TV" is playing "Harbour Lights"
    When the viewer jumps to "Night Train" in the queue
    Then "Kitchen TV" is playing "Night Train"

  Scenario: The next item is announced, and the gap before it is not taken for the end
    When the viewer adds "Night Train" to the queue
    And 290 seconds pass on the Chromecast
    Then the page says "Up next: Night Train"
    When 20 seconds pass on the Chromecast
    Then the page shows the title "Night Train"
    And the page does not say "Finished"

  Scenario Outline: Repeating after the last item
    When the viewer adds "Night Train" to the queue
    And the viewer chooses the repeat mode "<choice>"
    Then "Kitchen TV" has the repeat mode "<mode>"
    When the remote skips to the next item on "Kitchen TV"
    And 190 seconds pass on the Chromecast
    Then the page says "<words>"

    Examples:
      | choice        | mode            | words                  |
      | Off           | off             | Finished               |
      | All           | all             | Playing Harbour Lights |
      | One           | one             | Playing Night Train    |
      | All, shuffled | all and shuffle | Playing                |

  Scenario: Shuffling loses nothing
    When the viewer adds "Night Train" and "Salt Marsh" to the queue
    And the viewer shuffles the queue
    Then "Kitchen TV" has received 1 "QUEUE_SHUFFLE" request
    And the queue on "Kitchen TV" holds "Harbour Lights", "Night Train" and "Salt Marsh" in any order

  Scenario: A bad item in the middle is passed over
    Given "/media/night-train.mp4" answers with the status 404
    When the viewer adds "Night Train" and "Salt Marsh" to the queue
    And the media ends on "Kitchen TV"
    Then "Kitchen TV" is playing "Salt Marsh"
    And the page shows the title "Salt Marsh"
