@reference @tracks
Feature: Subtitles and audio tracks

  Background:
    Given a Chromecast named "Kitchen TV"

  Scenario: The page turns the TV's subtitles on and off
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the viewer chooses the subtitles "French"
    Then "Kitchen TV" shows "French" subtitles
    When the viewer chooses the subtitles "Off"
    Then "Kitchen TV" shows no subtitles

  Scenario: The page follows the remote's choice of subtitles
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the remote chooses the subtitles "English" on "Kitchen TV"
    Then the page has "English" chosen in the "subtitles" control
    When the remote turns subtitles off on "Kitchen TV"
    Then the page has "Off" chosen in the "subtitles" control

  Scenario: The page styles the TV's subtitles
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the viewer chooses the subtitles "English"
    And the viewer chooses the subtitle size "Large"
    Then "Kitchen TV" draws subtitles at 150% size
    And "Kitchen TV" shows "English" subtitles

  Scenario: Either side can change the audio track
    Given the viewer is casting "Two Voices" to "Kitchen TV"
    When the viewer chooses the audio "French"
    Then "Kitchen TV" plays "French" audio
    When the remote chooses the audio "English" on "Kitchen TV"
    Then the page has "English" chosen in the "audio" control
