@any-player @end-of-media @needs-casting
Feature: Ending and changing programmes

  Background:
    Given a Chromecast named "Kitchen TV"

  @checklist-5 @needs-on-demand @needs-shows.playing
  Scenario: The page notices that the programme has ended
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 90% of the way
    And the media ends on "Kitchen TV"
    Then the page shows playback only if "Kitchen TV" has gone on to something else

  @needs-on-demand @needs-controls.play @needs-controls.pause
  Scenario: A finished programme can be played again, and controlled
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 90% of the way
    And the media ends on "Kitchen TV"
    Then the page has thrown no errors over casting
    When the viewer plays the finished programme again, unless another has started
    Then "Kitchen TV" is playing
    When the viewer pauses playback
    Then "Kitchen TV" is paused

  @needs-on-demand
  Scenario: The gap between queued items is not taken for the end
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 90% of the way
    And a phone joins "Kitchen TV"
    And the phone adds "Holiday Film" to the queue
    And the media ends on "Kitchen TV"
    And 15 seconds pass in the browser
    Then "Kitchen TV" is playing
    And the page is silent

  @needs-on-demand @needs-auto-next
  Scenario: The next programme starts on the TV, as it does in the page
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 90% of the way
    And the programme ends on "Kitchen TV", and any countdown runs out
    Then "Kitchen TV" is playing the other programme
    And "Kitchen TV" was sent the other programme only once
    And the page is silent

  @hand-over @needs-local-another
  Scenario: A programme chosen before connecting is the one that is cast
    Given the viewer is watching
    When the viewer chooses another programme
    Given the viewer is casting to "Kitchen TV"
    Then "Kitchen TV" is playing the other programme
    And "Kitchen TV" has had one load in this session

  @needs-another @needs-controls.pause
  Scenario: Another programme replaces the one that plays, and stays on
    Given the viewer is casting to "Kitchen TV"
    When the remote pauses "Kitchen TV"
    And the remote resumes "Kitchen TV"
    And the viewer chooses another programme
    Then "Kitchen TV" is playing the other programme
    And the page is silent
    When 15 seconds pass in the browser
    Then "Kitchen TV" is playing the other programme
    And "Kitchen TV" was sent the other programme only once
    When the viewer pauses playback
    Then "Kitchen TV" is paused

  @needs-another @needs-controls.pause
  Scenario: Of two quick choices the last one plays, and can be controlled
    Given the viewer is casting to "Kitchen TV"
    And every "LOAD" message is held
    When the viewer chooses another programme
    And the viewer chooses yet another programme, if the page allows it
    And everything held is released
    Then "Kitchen TV" is playing the other programme
    When the viewer pauses playback
    Then "Kitchen TV" is paused

  @media @needs-standard-protocol
  Scenario: The page recovers from a load that fails
    Given every "LOAD" message is refused
    And the viewer is watching
    When the viewer casts to "Kitchen TV"
    And the session on "Kitchen TV" ends
    Then the page shows no sign of a session
    And the page plays its own video, by itself or when asked
    And the page has thrown no errors over casting
