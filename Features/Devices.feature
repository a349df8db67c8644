@reference @devices
Feature: Several devices

  Background:
    Given a Chromecast named "Kitchen TV"
    And a smart display named "Hall Display"

  Scenario: The viewer chooses among the devices
    Given a speaker named "Study Speaker"
    And a speaker group named "Upstairs"
    And the viewer is watching "Harbour Lights"
    When the viewer presses the Cast button
    Then the Cast dialog offers "Kitchen TV", "Hall Display", "Study Speaker" and "Upstairs"
    When the viewer picks "Hall Display" in the Cast dialog
    Then "Hall Display" is playing "Harbour Lights"

  Scenario: A device that cannot run the app is not offered
    Given "Hall Display" cannot run the app "CC1AD845"
    And the viewer has opened "Harbour Lights"
    When the viewer presses the Cast button
    Then the Cast dialog offers "Kitchen TV"

  Scenario: The page follows a stream that is moved to another device
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the stream is moved from "Kitchen TV" to "Hall Display"
    Then the page names "Hall Display"
    When the viewer pauses playback
    Then "Hall Display" is paused
