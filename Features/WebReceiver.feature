@reference @web-receiver
Feature: Your own receiver page
  The device opens the page unmodified, and plays the platform's side of its socket.
  This page speaks that protocol itself, and lists what it is told.

  Background:
    Given a Chromecast named "Kitchen TV"
    And the app "1A27E4A1" is the receiver at "/receivers/plain.html"

  Scenario: The player casts to the receiver page
    Given the status API answers with the file "status-custom-receiver.json"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the viewer reloads the page
    And the viewer presses "Like"
    Then the page says "Glad you like it"
    And the receiver is playing "harbour-lights.mp4"
    And "Kitchen TV" has the status text "Showing Harbour Lights"
    And the receiver has thrown no errors

  Scenario: The receiver's API calls follow the stubs
    Given the content API answers with the status 503
    And a phone has launched the app "1A27E4A1" on "Kitchen TV"
    When the phone loads the content id "night-train"
    Then the phone gets on "urn:x-cast:com.google.cast.media":
      """
      { "type": "LOAD_FAILED" }
      """
    And the receiver has logged "LOAD failed"

  Scenario: The receiver hears what happens to the TV, and quits when its last sender leaves
    Given a phone has launched the app "1A27E4A1" on "Kitchen TV"
    When the remote sets the volume of "Kitchen TV" to 40%
    And "Kitchen TV" is switched to another input
    And "Kitchen TV" goes on standby
    Then the receiver says "volume: 40% visible: false standby: true senders: 1"
    When "Kitchen TV" wakes from standby
    And "Kitchen TV" is switched back to its Cast input
    Then the receiver says "visible: true standby: false"
    When the phone leaves
    Then "Kitchen TV" is back on its home screen

  Scenario: Two receivers run at once, and each sees its own device
    Given a smart display named "Bedside"
    And "Kitchen TV" has the capability "is_hdr_supported"
    And "Bedside" lacks the capability "bluetooth_supported"
    And a phone has launched the app "1A27E4A1" on "Kitchen TV"
    And a phone has launched the app "1A27E4A1" on "Bedside"
    Then the receiver on "Kitchen TV" says "is_hdr_supported: true"
    And the receiver on "Bedside" says "touch_input_supported: true"
    And the receiver on "Bedside" says "bluetooth_supported: false"

  Scenario: A receiver that never says ready fails the launch
    Given the app "0BADF00D" is the receiver at "/receivers/broken.html"
    When a phone tries to launch the app "0BADF00D" on "Kitchen TV"
    Then the receiver has logged "The licence key is missing"
    When 10 minutes pass on the Chromecast
    Then the phone gets on "urn:x-cast:com.google.cast.receiver":
      """
      { "type": "LAUNCH_ERROR", "reason": "SYSTEM_ERROR" }
      """

  Scenario: A recorded session shows where a new build answers differently
    Given a phone has launched the app "1A27E4A1" on "Kitchen TV"
    When the phone loads the content id "night-train"
    Then "Kitchen TV" is playing "Night Train"
    When the phone sends on "urn:x-cast:test.lantern.app":
      """
      { "type": "like" }
      """
    And the session on "Kitchen TV" is saved as "liking.json"
    And "liking.json" is replayed into the receiver at "/receivers/plain.html"
    Then the replies match the recording
    When "liking.json" is replayed into the receiver at "/receivers/plain.html?thanks=Noted" at 10 times the speed
    Then the replies differ from the recording in 'text was "Glad you like it", and is now "Noted"'

  Scenario: A phone plays on the receiver page, and time passes there
    Given a phone has launched the app "1A27E4A1" on "Kitchen TV"
    When the phone plays "Holiday Film"
    And 3 minutes pass on the Chromecast
    Then the receiver is at 03:00
    When the phone loads "/media/night-train.mp4" from 01:00
    Then the receiver is at 01:00
    And the receiver does not offer the command "like"
    When the phone loads "missing.mp4" as "video/mp4"
    Then the load fails

  Scenario: The receiver's requests carry its device's name
    Given "Kitchen TV" is the model "nest-hub"
    And a phone has launched the app "1A27E4A1" on "Kitchen TV"
    When the phone loads the content id "night-train"
    Then the content API gets a request with the header "Origin"
    And the content API gets a request with the header "User-Agent" containing "(Fuchsia)"
    And the receiver says "screen: 1280x720"

  Scenario Outline: The receiver asks what its device can play
    Given "Kitchen TV" is the model "<model>"
    And the app "1A27E4A2" is the receiver at "/receivers/plain.html?type=video/mp4;codecs=hvc1.1.6.L93.B0&type=nonsense"
    And a phone has launched the app "1A27E4A2" on "Kitchen TV"
    Then the receiver says "hvc1.1.6.L93.B0: <hevc>"
    And the receiver says "nonsense: false"

    Examples:
      | model            | hevc  |
      | chromecast-3     | false |
      | chromecast-ultra | true  |

  Scenario: The remote and the world act on what the receiver page really plays
    Given the status API answers with the file "status-custom-receiver.json"
    And the viewer is casting "Night Train" to "Kitchen TV"
    When "Kitchen TV" reports "BUFFERING"
    Then the page shows that it is buffering
    When the remote pauses "Kitchen TV"
    Then the receiver is paused
    And "Kitchen TV" is paused
    When the media ends on "Kitchen TV"
    Then "Kitchen TV" is idle
    And the receiver plays nothing
