@any-receiver
Feature: A receiver obeys its senders

  Background:
    Given a Chromecast named "TV"
    And the receiver has started on "TV"

  @smoke
  Scenario: It pauses, plays and stops
    Given the receiver is playing its programme
    And the receiver has offered the command "pause"
    When the phone sends the command "pause"
    Then "TV" is paused
    And the receiver is paused
    And the receiver tells its senders what it really plays
    When the phone sends the command "play"
    Then the receiver is playing
    When the phone sends the command "stop"
    Then the receiver plays nothing

  @needs-clips @only-warns
  Scenario: It offers to pause and to seek
    Senders show only the controls that a status lists in supportedMediaCommands.
    Given the receiver is playing its programme
    Then the receiver offers the command "pause"
    And the receiver offers the command "seek"

  Scenario: It seeks
    Given the receiver is playing its programme
    And the programme has at least 50 seconds left
    And the receiver has offered the command "seek"
    When the phone seeks to 00:40
    Then the receiver is at 00:40
    And the receiver is playing

  Scenario: It sets its volume
    Given the receiver is playing its programme
    And the receiver has offered the command "volume"
    When the phone sets the stream's volume to 40%
    Then the receiver plays at 40% of full volume

  Scenario: It mutes
    Given the receiver is playing its programme
    And the receiver has offered the command "mute"
    When the phone sends the command "mute"
    Then the receiver plays at 0% of full volume

  Scenario: It changes speed
    Given the receiver is playing its programme
    And the programme has at least 10 seconds left
    And the receiver has offered the command "speed"
    When the phone sets the speed to 1.5
    Then the receiver plays at 1.5 times normal speed

  @needs-clips
  Scenario: It turns subtitles off and on
    When the phone loads "film.mp4" with the subtitles "subtitles.vtt"
    Given the receiver has offered the command "subtitles off"
    When the phone sends the command "subtitles off"
    Then the receiver does not show the subtitle "Words on the screen"
    When the phone sends the command "subtitles on"
    Then the receiver shows the subtitle "Words on the screen"

  @needs-clips
  Scenario: It goes to the next item and back
    When the phone loads a queue of "first.mp4" and "second.mp4"
    Given the receiver has offered the command "next"
    When the phone sends the command "next"
    Then the receiver is playing "second.mp4"
    Given the receiver has offered the command "previous"
    When the phone sends the command "previous"
    Then the receiver is playing "first.mp4"

  @needs-clips
  Scenario Outline: It repeats
    When the phone loads a queue of "only.mp4"
    Given the receiver has offered the command "<command>"
    Then the receiver is playing "only.mp4"
    When the phone sends the command "<command>"
    And the programme plays to its end
    Then the receiver is at 00:00

    Examples:
      | command    |
      | repeat one |
      | repeat all |

  @needs-clips
  Scenario: It shuffles
    When the phone loads a queue of "first.mp4", "second.mp4" and "third.mp4"
    Given the receiver has offered the command "shuffle"
    Then the receiver accepts the command "shuffle"
    And the receiver is playing

  Scenario Outline: It accepts another command that it offers
    Given the receiver is playing its programme
    And the receiver has offered the command "<command>"
    Then the receiver accepts the command "<command>"

    Examples:
      | command  |
      | transfer |
      | like     |
      | dislike  |
      | follow   |
      | unfollow |

  Scenario: A second sender gets the status, and its leaving stops nothing
    Given the receiver is playing its programme
    When a phone joins "TV"
    Then the phone knows what is playing
    When the phone leaves
    Then "TV" has 1 sender
    And "TV" is playing
    And the receiver is playing

  Scenario: A second sender gets the title
    Given the receiver is playing its programme
    Then the receiver gives a second sender the title

  Scenario: Its status and its clock agree with what it plays
    Given the receiver is playing its programme
    Then any clock that the receiver draws follows a seek
    And the receiver tells its senders what it really plays
