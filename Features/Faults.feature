@reference @faults
Feature: Faults and time
  Time passes only when a step says so, and then at once.

  Background:
    Given a Chromecast named "Kitchen TV"

  Scenario: The link drops and returns while the TV plays on
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When "Kitchen TV" loses its link
    Then the page shows that it is not casting
    When 2 minutes pass on the Chromecast
    And "Kitchen TV" gets its link back
    Then the page shows that it is casting
    And the page shows the position 02:00

  Scenario: The TV is switched off
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When 1 minute passes on the Chromecast
    And "Kitchen TV" is switched off
    Then the page shows that it is not casting
    And the page has its own video at 01:00

  Scenario: The app crashes, and casting can start again
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the app on "Kitchen TV" crashes
    Then the page shows that it is not casting
    When the viewer starts playback
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is playing "Harbour Lights"

  Scenario: A slow TV obeys in the end
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    And every "PAUSE" message is delayed by 3 seconds
    When the viewer pauses playback
    Then "Kitchen TV" is playing
    When 3 seconds pass on the Chromecast
    Then "Kitchen TV" is paused

  Scenario: A command that gets no answer reaches the SDK's timeout
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    And the next "LOAD" message is held
    When the viewer chooses "Night Train"
    Then "Kitchen TV" has received 2 "LOAD" requests
    But 1 "LOAD" request has reached "Kitchen TV"
    When 10 minutes pass in the browser
    Then the page says "Kitchen TV could not play that programme"

  Scenario: Half an hour passes, and the page's position follows
    Given "/media/harbour-lights.mp4" is a video that lasts 2 hours
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    When 30 minutes pass on the Chromecast
    Then the page shows the position 30:00
