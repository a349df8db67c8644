@reference @hand-over
Feature: Hand-over
  The programme moves between page and TV without losing its place.

  Background:
    Given a Chromecast named "Kitchen TV"

  Scenario: The TV starts where the page was, and the page falls silent
    Given the viewer is watching "Harbour Lights"
    When the viewer seeks to 02:00
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is at 02:00
    And the page is silent

  Scenario: After stopping, the page goes on from where the TV was
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When 3 minutes pass on the Chromecast
    And the viewer stops casting
    Then "Kitchen TV" is back on its home screen
    And the page has its own video at 03:00
    And the page plays its own video

  Scenario: A paused page hands over paused
    Given the viewer is watching "Harbour Lights"
    When the viewer seeks to 01:00
    And the viewer pauses playback
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is paused

  Scenario: Connecting first, and playing afterwards
    Given the viewer has opened "Harbour Lights"
    When the viewer casts to "Kitchen TV"
    And the viewer starts playback
    Then "Kitchen TV" is playing "Harbour Lights"
    And the page is silent

  Scenario: Subtitles go to the TV and come back
    Given the viewer is watching "Harbour Lights"
    When the viewer chooses the subtitles "French"
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" shows subtitles
    And "Kitchen TV" shows "French" subtitles
    When the remote chooses the subtitles "English" on "Kitchen TV"
    And the viewer stops casting
    Then the page shows "English" subtitles on its own video
    And the page shows subtitles on its own video
