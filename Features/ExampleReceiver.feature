@reference @receiver-sdk
Feature: The example receiver on Google's SDK
  These scenarios run when Receiver:Sdk is google, or a folder with a copy of the SDK.

  Background:
    Given a Chromecast named "Kitchen TV"
    And the app "1A27E4A1" is the receiver at "/receivers/example.html"

  Scenario: The player casts to the example receiver
    Given the status API answers with the file "status-custom-receiver.json"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    Then the receiver is playing "harbour-lights.mp4"
    When the viewer pauses playback
    And the viewer presses "Like"
    Then "Kitchen TV" is paused
    And the receiver says "Harbour Lights"
    And the page says "Glad you like it"

  Scenario Outline: It picks the adaptive stream
    Given a phone has launched the app "1A27E4A1" on "Kitchen TV"
    When the phone loads the content id "<id>"
    Then the receiver has logged "Resolved <id> to <type>"

    Examples:
      | id         | type                  |
      | estuary    | application/x-mpegurl |
      | lock-gates | application/dash+xml  |

  Scenario: An unknown id fails cleanly
    Given a phone has launched the app "1A27E4A1" on "Kitchen TV"
    When the phone loads the content id "no-such-programme"
    Then the phone gets on "urn:x-cast:com.google.cast.media":
      """
      { "type": "LOAD_FAILED", "reason": "INVALID_REQUEST" }
      """
    And "Kitchen TV" is idle

  Scenario: A smart display gets programmes to browse
    Given a smart display named "Bedside"
    And a phone has launched the app "1A27E4A1" on "Bedside"
    Then the receiver has logged "programmes to browse"

  Scenario: Its recorded session replays with no difference
    Given a phone has launched the app "1A27E4A1" on "Kitchen TV"
    When the phone loads the content id "night-train"
    Then "Kitchen TV" is playing "Night Train"
    When the phone pauses playback
    And the session on "Kitchen TV" is saved as "example-receiver.json"
    And "example-receiver.json" is replayed into the receiver at "/receivers/example.html"
    Then the replies match the recording
