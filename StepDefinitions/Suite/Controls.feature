@any-player @controls @needs-casting
Feature: Controlling the TV

  Background:
    Given a Chromecast named "Kitchen TV"

  @smoke @checklist-4 @needs-controls.pause @needs-controls.play
  Scenario: The page pauses and resumes the TV
    Given the viewer is casting to "Kitchen TV"
    When the viewer pauses playback
    Then "Kitchen TV" is paused
    When the viewer starts playback
    Then "Kitchen TV" is playing
    # checklist: none
    And the page is silent

  @checklist-4 @needs-controls.seek @needs-on-demand
  Scenario: The page seeks on the TV
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 10% of the way
    And the viewer seeks to 60% of the way
    Then "Kitchen TV" is 60% of the way
    And "Kitchen TV" is playing

  @checklist-5 @senders @needs-controls.play
  Scenario: The page resumes what a phone has paused
    Given the viewer is casting to "Kitchen TV"
    When a phone joins "Kitchen TV"
    And the phone pauses playback
    And the phone leaves
    And the viewer starts playback
    Then "Kitchen TV" is playing
