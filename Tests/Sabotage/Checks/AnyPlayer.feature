@checks
Feature: The ready-made suite's checks fail

  Background:
    Given a Chromecast named "TV"

  Scenario: While the page plays by itself
    Given the viewer is watching "Night Train"
    And the viewer has watched 50% of the programme
    Then each of these fails:
      | step                                                           | message                                 |
      | the page has paused its own video                              | did not pause its own video             |
      | the page has its own video 90% of the way                      | did not take its own video to           |
      | the page shows subtitles on its own video                      | lost the choice of subtitles            |
      | the page shows that it is not playing                          | did not stop showing that it is playing |
      | the page shows that it is buffering                            | did not show that it is buffering       |
      | "TV" has a title or artwork to show                            | has neither a title nor artwork         |
      | "TV" has had one load in this session                          | Last seen: 0 loads                      |
      | the page is still casting to "TV"                              | is not in a session with the page       |

  Scenario: While the page hears nothing from the TV
    Given "/media/harbour-lights.fr.vtt" answers with the status 404
    And the viewer is casting "Harbour Lights" to "TV"
    When the remote pauses "TV"
    Then each of these fails:
      | step                                                  | message                    |
      | the programme plays, in the page or on "TV"           | on either screen           |
      | the page plays its own video, by itself or when asked | did not play its own video |
    Given every "MEDIA_STATUS" message is dropped
    And every "RECEIVER_STATUS" message is dropped
    When the remote seeks "TV" to 50% of the way
    And the remote pauses "TV"
    And a phone sets the volume of "TV" to 20%
    Then each of these fails:
      | step                                                               | message                                 |
      | the page shows the position of "TV"                                | did not show the time 02:30             |
      | the page shows the volume of "TV"                                  | did not follow the volume               |
      | the page shows playback only if "TV" has gone on to something else | did not stop showing that it is playing |
      | the page shows no sign of a session                                | did not stop showing that it is casting |
      | "TV" is 90% of the way                                             | did not reach 04:30                     |
      | "TV" still has the volume 100%                                     | a volume that nobody chose              |
      | "TV" shows subtitles                                               | did not show the subtitles              |
      | "TV" can fetch all the subtitles that it was sent                  | subtitles that it cannot use            |
      | "TV" was sent no subtitles that it cannot fetch                    | subtitles that it cannot use            |
      | "TV" was told that the stream is live                              | was not told that the stream is live    |

  Scenario: A careless page
    Given "/player.js" answers:
      """
      for (const copy of [1, 2]) document.head.append(Object.assign(document.createElement('script'), { src: `//www.gstatic.com/cv/js/sender/v1/cast_sender.js?${copy}` }));
      noSuchFunction();
      """
    And a phone is casting "Holiday Film" to "TV"
    When the viewer opens the player
    Then each of these fails:
      | step                                           | message                            |
      | the page has thrown no errors over casting     | ReferenceError                     |
      | the page has loaded the Cast SDK only once     | loaded the Cast SDK more than once |
      | the page shows the duration of what "TV" plays | did not show the time 10:00        |

  Scenario: A button that the TV never hears of
    Given the viewer is watching "Night Train"
    And the page has a button "Hop" that only ever moves its own video
    And the viewer is casting to "TV"
    Then each of these fails:
      | step                                                     | message                           |
      | each other control does to "TV" what it does in the page | did not follow the control "Hop"  |
      | the control "Hop" does to "TV" what it does in the page  | went from 01:00 to 01:30          |

  Scenario: A page that is behind its TV, which has had two loads
    Given the viewer is casting "Harbour Lights" to "TV"
    When the viewer chooses another programme
    And a phone joins "TV"
    And the phone plays "Holiday Film"
    Given every "MEDIA_STATUS" message is dropped
    When the remote pauses "TV"
    Then each of these fails:
      | step                                        | message                        |
      | "TV" was sent the other programme only once | 2 loads                        |
      | the page shows all that it can of "TV"      | did not show that it is paused |

  Scenario: A page with nothing to cast to
    Given the viewer is watching "Night Train"
    When "TV" is switched off
    Then each of these fails:
      | step                          | message                     |
      | the page offers a way to cast | did not offer a Cast button |
