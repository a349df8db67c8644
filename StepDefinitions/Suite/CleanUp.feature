@any-player @clean-up
Feature: Leaving nothing behind

  Background:
    Given a Chromecast named "Kitchen TV"

  @needs-casting @needs-controls.play @needs-controls.pause
  Scenario: A second session works like the first
    Given the viewer is casting to "Kitchen TV"
    When the viewer stops "Kitchen TV" from the browser's menu
    Then the page plays its own video, by itself or when asked
    When the viewer casts to "Kitchen TV"
    And the viewer starts playback unless it has started
    Then "Kitchen TV" is playing
    And "Kitchen TV" has had one load in this session
    When the viewer pauses playback
    Then "Kitchen TV" is paused

  @sdk @needs-casting
  Scenario: A whole session raises no errors
    Given the viewer is casting to "Kitchen TV"
    When the remote pauses "Kitchen TV"
    And the remote sets the volume of "Kitchen TV" to 40%
    And "Kitchen TV" reports "BUFFERING"
    And the remote resumes "Kitchen TV"
    And 2 seconds pass in the browser
    And the remote stops "Kitchen TV"
    And the session on "Kitchen TV" ends
    And 2 seconds pass in the browser
    Then the page has thrown no errors over casting
    And the page has loaded the Cast SDK only once
