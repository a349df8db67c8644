Feature: Traces and real traffic

  Background:
    Given a Chromecast named "TV"

  @traced
  Scenario Outline: The TV does not play
    When the viewer opens the address "/sites/progress.html<query>"
    And the viewer presses "Pause"
    And the viewer presses "Play"
    Then the page plays its own video
    When the viewer casts to "TV"
    Then "TV" is playing

    Examples:
      | query   |
      | ?       |
      | ?framed |

  @traced @real-traffic
  Scenario: Requests to a real server are checked
    When the viewer opens the address "/sites/progress.html"
    And the viewer presses "Pause"
    Then POST "/account/progress" gets a request with the field "position" at 02:10
    And POST "/account/progress" gets a request with the field "millis" at 02:10 in milliseconds
    And POST "/account/progress" gets a request with the field "position" within 0.4 of 130
    And POST "/account/progress" gets a request with the field "episode.id" set to "e1"
    And POST "/account/progress" gets a request with the header "authorization" containing "Bearer"
    And POST "/account/progress" gets a request and answers with the status 200
    And POST "/account/beacon" gets a request containing "e1"
    And GET "/signed/*" gets a request and answers with the status 403
    And each of these fails:
      | step                                                                        | message                  |
      | POST "/account/lost" gets a request                                         | /account/lost -> abandon |
      | PUT "/account/progress" gets a request                                      | No request reached       |
      | GET "/signed/*" gets a request and answers with the status 200              | -> 403                   |
      | "/account/progress" gets a request with the field "millis" at 02:10         | with "millis": 130400    |
      | "/account/progress" gets a request with the field "position" at 03:00       | with "position": 130.4   |
      | "/account/progress" gets a request with the field "position" within 1 of 132 | with "position": 130.4  |
      | "/account/progress" gets a request with the field "time" set to "1"         | the fields "position"    |

  @receiver-traffic
  Scenario: A receiver's requests are checked
    Given the viewer is casting to "TV"
    When the viewer pauses playback
    Then POST "/account/progress" gets a request with the field "type" set to "PAUSE"

  @known
  Scenario: It is known to fail
    Then "TV" is playing

  @known
  Scenario: It has been mended
    Then "TV" is back on its home screen

  @known @checklist-4 @checklist-7
  Scenario: It fails on its second subject
    # checklist: 4
    Then "TV" is back on its home screen
    # checklist: 7
    And "TV" is muted

  @known @checklist-5
  Scenario: It fails as it is set up
    Given "TV" cannot run the player's app
    And the viewer is casting to "TV"
    Then "TV" is playing
