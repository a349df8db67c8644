@any-player @clean-up @needs-casting
Feature: A later session
  It is held to what the first is: the page controls the TV and follows it, and both hand-overs keep the viewer's place and choices.

  Background:
    Given a Chromecast named "Kitchen TV"
    And the viewer has cast to "Kitchen TV" and stopped

  @needs-on-demand @needs-own-video
  Scenario: A later session takes the position over, and hands it back
    Given the viewer has watched 40% of the programme
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is 40% of the way
    And the page is silent
    When the remote seeks "Kitchen TV" to 70% of the way
    And the viewer stops casting
    Then "Kitchen TV" is back on its home screen
    And the page has its own video 70% of the way
    And the page plays its own video, by itself or when asked
    And the page has its sound back
    And the page shows no sign of a session

  @needs-on-demand @needs-controls.seek
  Scenario: A later session seeks on the TV
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 10% of the way
    And the viewer seeks to 60% of the way
    Then "Kitchen TV" is 60% of the way

  Scenario: A later session shows what another TV does
    Given a Chromecast named "Bedroom TV"
    And the viewer is casting to "Bedroom TV"
    Then the page shows all that it can of "Bedroom TV"
    When the remote pauses "Bedroom TV"
    And a phone sets the volume of "Bedroom TV" to 20%
    Then the page shows all that it can of "Bedroom TV"
    And the page has thrown no errors over casting

  @needs-on-demand
  Scenario: A later session follows the TV's position, and notices the end
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 90% of the way
    Then the page shows the position of "Kitchen TV"
    When the media ends on "Kitchen TV"
    Then the page shows playback only if "Kitchen TV" has gone on to something else

  @needs-controls.volume @needs-controls.mute
  Scenario: A later session sets the TV's sound
    Given the viewer is casting to "Kitchen TV"
    And the sound of "Kitchen TV" is on
    When the viewer sets the volume to 60%
    Then "Kitchen TV" has the volume 60%
    When the viewer mutes the sound
    Then "Kitchen TV" is muted

  @needs-controls.subtitles @needs-local-subtitles @needs-subtitles-off
  Scenario: A later session takes the subtitles over, and hands them back
    When the viewer turns subtitles on
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" shows the chosen subtitles
    When the viewer turns subtitles off
    Then "Kitchen TV" shows no subtitles
    When the viewer stops "Kitchen TV" from the browser's menu
    And 1 second passes in the browser
    Then the page shows no subtitles on its own video

  @needs-local-audio
  Scenario: A later session takes the audio over, and hands it back
    When the viewer chooses another audio track
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" plays the chosen audio
    When the viewer stops "Kitchen TV" from the browser's menu
    And 1 second passes in the browser
    Then the page has kept the chosen audio

  @needs-on-demand @needs-local-speed
  Scenario: A later session takes the speed over, and hands it back
    When the viewer chooses another speed
    And the viewer casts to "Kitchen TV"
    Then "Kitchen TV" plays at the chosen speed
    When the viewer stops "Kitchen TV" from the browser's menu
    And 1 second passes in the browser
    Then the page has kept the chosen speed

  @needs-another
  Scenario: A later session goes to another programme, with one load
    Given the viewer is casting to "Kitchen TV"
    When the viewer chooses another programme
    Then "Kitchen TV" is playing the other programme
    And "Kitchen TV" was sent the other programme only once
