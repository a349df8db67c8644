@any-receiver
Feature: A receiver loads media

  Background:
    Given a Chromecast named "TV"
    And the receiver has started on "TV"

  @smoke @assurance
  Scenario: It plays a programme, and its picture moves
    Given the receiver is playing its programme
    Then "TV" is playing
    And the receiver shows a moving picture
    And the receiver has thrown no errors

  @needs-clips
  Scenario Outline: It plays an adaptive stream
    When the phone loads "<clip>"
    Then the load succeeds
    And "TV" is playing
    And the receiver shows a moving picture

    Examples:
      | format | clip        |
      | HLS    | stream.m3u8 |
      | DASH   | stream.mpd  |

  Scenario: It keeps the start time
    When the phone loads the programme from 00:40
    Given the receiver has accepted the load
    And the programme has at least 10 seconds left
    Then the receiver is at 00:40

  Scenario: With autoplay off, it stays paused until it is told to play
    When the phone loads the programme paused
    Given the receiver has accepted the load
    Then "TV" stays paused for 5 seconds
    And the receiver is paused
    When the phone sends the command "play"
    Then the receiver is playing

  @needs-clips @only-warns
  Scenario: It plays a load that has only a contentUrl
    Google's newer senders may leave contentId out. Read contentUrl too.
    When the phone loads "film.mp4" by its contentUrl alone
    Then the load succeeds
    And the receiver is playing

  @needs-clips
  Scenario: Chosen subtitles are on the screen
    When the phone loads "film.mp4" with the subtitles "subtitles.vtt"
    Given the receiver has accepted the load
    Then the receiver shows the subtitle "Words on the screen"

  Scenario: It refuses a bad load, and plays the next
    When the phone loads a programme that does not exist
    Then the load fails
    When the phone loads the programme
    Given the receiver has accepted the load
    Then the receiver is playing

  Scenario: With its APIs down, a load still gets an answer
    Given the receiver's APIs are down
    When the phone loads a programme by its id
    Then the load is answered

  @needs-clips
  Scenario: After the end it stays idle
    Given the receiver is playing its programme
    When the programme plays to its end
    Then "TV" stays idle for 1 minute
    And the receiver plays nothing

  @needs-clips
  Scenario: A queue advances, and survives a bad item
    When the phone loads a queue of "first.mp4", "second.mp4", "missing.mp4" and "last.mp4"
    Given the receiver has accepted the load
    Then the receiver is playing "first.mp4"
    When the programme plays to its end
    Then the receiver is playing "second.mp4"
    When the programme plays to its end
    Then the receiver is playing "last.mp4"
