@checks
Feature: The checks of a viewer's choices fail

  Background:
    Given a Chromecast named "TV"

  Scenario: When the TV hears none of them
    Given the viewer is casting "Two Voices" to "TV"
    And every "EDIT_TRACKS_INFO" message is dropped
    And every "SET_PLAYBACK_RATE" message is dropped
    When the viewer chooses another audio track
    And the viewer chooses another speed
    Then each of these fails:
      | step                                           | message                                     |
      | "TV" plays the chosen audio                    | did not use the audio that the viewer chose |
      | "TV" plays at the chosen speed                 | did not use the speed that the viewer chose |
      | the page has kept the chosen speed             | lost the choice of speed                    |
      | 1 "SET_PLAYBACK_RATE" request has reached "TV" | SET_PLAYBACK_RATE requests: 0               |
      | "TV" is not playing                            | started to play                             |

  Scenario: When the page cannot play the audio that the TV had
    Given the viewer is casting "Two Voices" to "TV"
    When the viewer chooses another audio track
    And the viewer stops casting
    And 1 second passes in the browser
    Then each of these fails:
      | step                               | message                  |
      | the page has kept the chosen audio | lost the choice of audio |

  Scenario: When the TV goes its own way
    Given the viewer is casting "Harbour Lights" to "TV"
    When the viewer turns subtitles on
    Then "TV" shows the chosen subtitles
    When the remote chooses the subtitles "English" on "TV"
    And the remote mutes "TV"
    Given every "MEDIA_STATUS" message is dropped
    When the remote changes the tracks and the speed on "TV"
    And the remote chooses the subtitles "English" on "TV"
    Then each of these fails:
      | step                                            | message                                         |
      | "TV" shows the chosen subtitles                 | did not use the subtitles that the viewer chose |
      | the page shows the tracks and the speed of "TV" | controls.speed shows                            |
      | "TV" is muted only if the page was              | was muted, although the page was not            |
    When the viewer stops casting
    Then each of these fails:
      | step                                         | message                            |
      | the page has kept the chosen subtitles       | lost the choice of subtitles       |
      | the page shows no subtitles on its own video | subtitles that had been turned off |

  Scenario: When the page is muted after a session
    Given the viewer is casting "Night Train" to "TV"
    When the viewer stops casting
    And the viewer mutes the sound
    Then each of these fails:
      | step                        | message                  |
      | the page has its sound back | left its own video muted |

  Scenario: When the other programme never arrives
    Given the viewer is casting "Harbour Lights" to "TV"
    And every "LOAD" message is dropped
    When the viewer chooses another programme
    Then each of these fails:
      | step                                | message                              |
      | "TV" is playing the other programme | did not go on to the other programme |

  Scenario: When the player has lost its seek bar, and its profile knows no sign of a session
    Given the viewer is casting "Night Train" to "TV"
    And the profile has a seek bar that the trial visit missed, and no indicators
    Then each of these fails:
      | step                                               | message                                |
      | the player has the traits that its profile records | traits.seek                            |
      | the live player has kept its traits                | traits.seek                            |
      | the page shows no sign of a session                | did not stop saying that it is casting |
      | "TV" can fetch all the subtitles that it was sent  | was sent no subtitles                  |
