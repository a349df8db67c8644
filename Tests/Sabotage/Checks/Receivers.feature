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

  Scenario: On a receiver page that plays
    Given a phone has launched the app "1A27E4A1" on "TV"
    When the phone loads "film.mp4" with the subtitles "subtitles.vtt"
    Then the receiver shows the subtitle "Words on the screen"
    And the receiver is playing
    And each of these fails:
      | step                                                          | message                            |
      | the receiver is paused                                        | did not pause                      |
      | the receiver plays nothing                                    | went on playing                    |
      | the receiver is at 05:00                                      | did not reach 05:00                |
      | the receiver plays at 40% of full volume                      | did not play at 40%                |
      | the receiver plays at 2 times normal speed                    | did not change speed               |
      | the receiver shows the subtitle "Other words"                 | did not show the subtitle          |
      | the receiver does not show the subtitle "Words on the screen" | did not hide the subtitle          |
      | the load fails                                                | accepted a load that cannot play   |
      | the receiver offers the command "like"                        | Last seen: "pause", "seek"         |
      | the receiver does not offer the command "pause"               | offered the command "pause"        |
      | "TV" stays paused for 1 second                                | was not paused                     |

  Scenario: A command that is refused
    Fails with: The receiver refused USER_ACTION
    Given a phone has launched the app "1A27E4A1" on "TV"
    When the phone loads "film.mp4"
    Then the receiver accepts the command "like"

  Scenario: On a receiver page that could not load
    Given a phone has launched the app "1A27E4A1" on "TV"
    When the phone loads "missing.mp4"
    Then the load fails
    And each of these fails:
      | step                                | message                          |
      | the load succeeds                   | LOAD_FAILED                      |
      | the receiver is playing             | did not play                     |
      | the receiver shows a moving picture | did not play                     |
      | the phone knows what is playing     | no status with a media session   |

  Scenario: A load that gets no answer
    Fails with: The receiver never answered a LOAD
    Given the app "0BADF00D" is the receiver at "/receivers/plain.html?bug=drops-LOAD"
    And a phone has launched the app "0BADF00D" on "TV"
    When the phone loads "film.mp4"
    Then the load is answered

  Scenario: A receiver whose idle timer runs while it plays
    Fails with: did not stay playing for 08:00
    Given the app "0BADF00D" is the receiver at "/receivers/plain.html?bug=closes-early"
    And a phone has launched the app "0BADF00D" on "TV"
    When the phone loads "film.mp4"
    Then "TV" stays playing for 8 minutes

  Scenario: A programme that ends while it should stay
    Fails with: was not idle
    Given the app "0BADF00D" is the receiver at "/receivers/plain.html?bug=repeats"
    And a phone has launched the app "0BADF00D" on "TV"
    When the phone loads "film.mp4" from 09:50
    Then the load succeeds
    When 20 seconds pass on the Chromecast
    Then "TV" stays idle for 1 minute

  Scenario: Subtitles whose file is missing
    Fails with: did not get its subtitles
    Given a phone has launched the app "1A27E4A1" on "TV"
    When the phone loads "film.mp4" with the subtitles "missing.vtt"
    Then "TV" shows "English" subtitles
