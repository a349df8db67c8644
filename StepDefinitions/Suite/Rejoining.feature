@any-player @rejoining
Feature: Rejoining and losing a session

  Background:
    Given a Chromecast named "Kitchen TV"

  @needs-casting @needs-on-demand
  Scenario: A reload neither stops nor restarts the programme
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 70% of the way
    And the viewer reloads the page
    And the page has had time to rejoin
    Then "Kitchen TV" is playing
    And "Kitchen TV" is 70% of the way
    And the page has thrown no errors over casting

  @checklist-6 @needs-casting @needs-early-sdk @needs-auto-join @needs-controls.pause
  Scenario: After a reload the page controls the TV again
    Given the viewer is casting to "Kitchen TV"
    When the viewer reloads the page
    And the page has rejoined the session
    And the viewer pauses playback
    Then "Kitchen TV" is paused
    # checklist: none
    And the page is silent

  @needs-casting @needs-on-demand
  Scenario: The TV plays on through a lost link
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 70% of the way
    And "Kitchen TV" loses its link
    Then the page shows no sign of a session
    When "Kitchen TV" gets its link back
    And the page has had time to rejoin
    Then "Kitchen TV" is playing
    And "Kitchen TV" is 70% of the way

  # The browser passes on no status after a short loss, so the page is not asked to follow the TV.
  @needs-casting
  Scenario: Casting goes on through a short loss of the link
    Given the viewer is casting to "Kitchen TV"
    When "Kitchen TV" loses its link for a moment
    And the page has had time to rejoin
    Then the page is still casting to "Kitchen TV"
    And the page is silent
    And "Kitchen TV" has had one load in this session

  @needs-casting
  Scenario: The page takes over when the TV is switched off
    Given the viewer is casting to "Kitchen TV"
    When "Kitchen TV" is switched off
    Then the page shows no sign of a session
    And the page plays its own video, by itself or when asked
    And the page has thrown no errors over casting
