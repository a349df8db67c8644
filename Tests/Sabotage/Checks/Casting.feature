@checks
Feature: Checks fail while the TV plays
  A scenario here either lists steps that must each fail, or fails itself at its last step.
  One of the second kind has a description that starts with "Fails with:".

  Background:
    Given a Chromecast named "TV"
    And the viewer is casting "Harbour Lights" to "TV"

  Scenario: On the device
    Then each of these fails:
      | step                                                                      | message                                     |
      | "TV" is paused                                                            | Last seen: Playing "Harbour Lights" at 00:0 |
      | "TV" is playing "Night Train"                                             | "TV" did not play "Night Train"             |
      | "TV" is idle                                                              | did not go idle                             |
      | "TV" is at 04:00                                                          | did not reach 04:00                         |
      | "TV" is back on its home screen                                           | did not go back to its home screen          |
      | "TV" plays at 2 times normal speed                                        | at 1 times normal speed                     |
      | "TV" has 2 senders                                                        | Senders: "browser"                          |
      | "TV" has received 0 "LOAD" requests                                       | Last seen: LOAD requests: 1                 |
      | "TV" has the volume 20%                                                   | Device volume 100%, stream volume 100%      |
      | "TV" is muted                                                             | did not mute                                |
      | "TV" shows "French" subtitles                                             | with subtitles: nothing                     |
      | "TV" draws subtitles at 300% size                                         | did not resize its subtitles                |
      | "TV" plays "French" audio                                                 | did not switch its audio                    |
      | "TV" has the repeat mode "all"                                            | Last seen: Repeat Off                       |
      | "TV" is playing an ad                                                     | did not start an ad                         |
      | "TV" is at the live edge                                                  | which is not live                           |
      | "TV" is 5 minutes behind live                                             | did not fall behind live                    |
      | "TV" refuses the media, mentioning "404"                                  | did not refuse the media                    |
      | "TV" was sent a stream of the type "audio/mp3"                            | of the type video/mp4                       |
      | the queue on "TV" is "Night Train"                                        | The queue holds "Harbour Lights"            |
      | the queue on "TV" holds "Harbour Lights" and "Night Train" in any order   | The queue holds "Harbour Lights"            |
      | the app on "TV" gets "hello" on "urn:x-cast:test.chat"                    | On that channel: nothing                    |

  Scenario: On the page
    Then each of these fails:
      | step                                                    | message                                 |
      | the page says "Casting to Bedroom"                      | Casting to TV                           |
      | the page does not say "Casting to TV"                   | did not stop showing "Casting to TV"    |
      | the page shows the title "Night Train"                  | Last seen: "Harbour Lights"             |
      | the page offers the "skip ad" control                   | Last seen: hidden                       |
      | the page does not offer the "cast" control              | did not withdraw controls.cast          |
      | the page shows that it is connecting                    | nothing matches                         |
      | the page shows that it is not casting                   | did not stop showing that it is casting |
      | the page shows that it is paused                        | did not show that it is paused          |
      | the page shows that it is muted                         | did not show that it is muted           |
      | the page shows the position 04:00                       | did not show the time 04:00             |
      | the page shows the duration 01:00                       | Last seen: "05:00"                      |
      | the page shows the volume 20%                           | Last seen: 100%                         |
      | the page has "French" chosen in the "subtitles" control | Last seen: "Off"                        |
      | the page plays its own video                            | Last seen: paused at                    |
      | the page has its own video at 04:00                     | did not take its own video to 04:00     |
      | the page shows "French" subtitles on its own video      | did not switch its own subtitles        |
      | the Cast dialog offers "TV"                             | no dialog is open                       |
      | POST "https://content.lantern.test/likes" gets a request | No request reached                     |
      | the status API gets a request containing "hello"        | GET https://status.lantern.test/status  |
      | the status API gets a request with the header "X-Token" | had the header X-Token                  |
      | the status API gets a request with the header "Origin" containing "elsewhere" | Origin with that value |
      | the status API gets a request and answers with the status 404 | /status -> 200                    |
      | the status API gets a request with the field "a" set to "b" | whose body is no JSON               |
      | the status API gets a request with the field "a" within 1 of 2 | "a" is within 1 of 2             |
      | the status API gets a request with the field "a" at 02:10 | "a" is near 130,                      |
      | the status API gets a request with the field "a" at 02:10 in milliseconds | "a" is near 130000,   |

  Scenario: After the remote has changed things
    When the remote pauses "TV"
    And the remote mutes "TV"
    And the remote chooses the subtitles "French" on "TV"
    Then each of these fails:
      | step                                | message                               |
      | "TV" is playing                     | Last seen: Paused                     |
      | "TV" is not muted                   | did not unmute                        |
      | "TV" shows no subtitles             | with subtitles: "French"              |
      | the page shows that it is playing   | "TV" is now: Paused                   |
      | the page shows that it is not muted | did not stop showing that it is muted |
