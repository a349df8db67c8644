@checks @receiver-checks
Feature: Checks of a receiver page fail

  Background:
    Given a Chromecast named "TV"
    And the app "1A27E4A1" is the receiver at "/receivers/plain.html"

  Scenario: On a receiver page and its replay
    Given a phone has launched the app "1A27E4A1" on "TV"
    When the phone sends on "urn:x-cast:test.lantern.app":
      """
      { "type": "like" }
      """
    And the session on "TV" is saved as "checks.json"
    And "checks.json" is replayed into the receiver at "/receivers/plain.html?thanks=Noted"
    Then each of these fails:
      | step                                              | message                                         |
      | the receiver on "TV" says "senders: 2"            | senders: 1                                      |
      | the receiver on "TV" is playing "night-train.mp4" | a video with nothing loaded                     |
      | the receiver on "TV" has logged "Hello"           | [info] senders: 1                               |
      | "TV" has the status text "Busy"                   | Last seen: "Custom Receiver"                    |
      | the replies match the recording                   | text was "Glad you like it", and is now "Noted" |
      | the replies differ from the recording in "sentAt" | Differences: 1                                  |

  Scenario: A reply that says something else
    Fails with: Glad you like it
    Given a phone has launched the app "1A27E4A1" on "TV"
    When the phone sends on "urn:x-cast:test.lantern.app":
      """
      { "type": "like" }
      """
    Then the phone gets on "urn:x-cast:test.lantern.app":
      """
      { "type": "notice", "text": "Noted" }
      """

  Scenario: A receiver page that throws
    Fails with: Receiver error: Error: The licence key is missing
    Given the app "0BADF00D" is the receiver at "/receivers/broken.html"
    When a phone tries to launch the app "0BADF00D" on "TV"
    Then the receiver has logged "licence"
    And the receiver has thrown no errors

  Scenario: A receiver page that is not there
    Fails with: LAUNCH_ERROR (SYSTEM_ERROR)
    Given the app "0BADF00D" is the receiver at "/receivers/missing.html"
    And a phone has launched the app "0BADF00D" on "TV"
