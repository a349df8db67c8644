@checks @receiver-checks
Feature: Checks of a page with its own receiver fail

  Background:
    Given a Chromecast named "TV"

  Scenario: A receiver that plays the wrong thing, and tells it wrongly
    Given the app "CC1AD845" is the receiver at "/receivers/plain.html?bug=other-programme,ignores-start,muted,no-title,tells-milliseconds,stale-clock"
    And the viewer is watching "Harbour Lights"
    And the viewer is well into the programme
    When the viewer casts to "TV"
    Then "TV" is playing
    And each of these fails:
      | step                                               | message                           |
      | "TV" has taken over at the position of the page    | did not reach 02:0                |
      | "TV" plays the programme that the page was playing | Its length differs                |
      | "TV" can be heard, unless the page was muted       | the receiver's video is muted     |
      | the receiver gives a second sender the title       | was not told the title            |
      | any clock that the receiver draws follows a seek   | clock did not follow a seek       |
      | the receiver tells its senders what it really plays | something else than it plays     |

  Scenario: A spinner that stays
    Fails with: Something covers the middle of the picture
    Given the app "CC1AD845" is the receiver at "/receivers/plain.html?bug=spinner"
    And a phone has launched the app "CC1AD845" on "TV"
    When the phone loads "film.mp4"
    Then the receiver shows a moving picture

  Scenario: A receiver that closes after five minutes
    Fails with: did not play on for 10:00
    Given the app "CC1AD845" is the receiver at "/receivers/plain.html?bug=closes-early"
    And the viewer is casting "Harbour Lights" to "TV"
    Then "TV" plays on for 10 minutes, with the page open

  Scenario: Subtitles in another language
    Fails with: Last seen: The subtitles "English"
    Given the app "CC1AD845" is the receiver at "/receivers/plain.html?bug=first-subtitles"
    And the viewer is casting "Harbour Lights" to "TV"
    When the viewer chooses the subtitles "French"
    Then "TV" shows "French" subtitles
