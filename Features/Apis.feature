@reference @apis
Feature: The page's APIs
  The page calls its production hosts, and WireMock answers.

  Scenario Outline: An API fails
    Given <fault>
    When the viewer opens the player
    Then the page says "<message>"

    Examples:
      | fault                                                   | message                                 |
      | the content API answers with the status 503             | Programmes are unavailable right now    |
      | the content API answers with a broken body              | We could not read the programme details |
      | the status API answers with the status 503              | The service status is unavailable       |
      | the status API is unavailable                           | The service status is unavailable       |
      | the status API answers with a broken body               | We could not read the service status    |
      | the status API answers with the file "status-down.json" | Lantern is down at the moment           |

  Scenario Outline: An API is too slow
    Given the answer of <api> is held
    When the viewer opens the player
    Then the page says "Loading…"
    When 10 seconds pass in the browser
    Then the page says "<message>"

    Examples:
      | api             | message                                |
      | the content API | Programmes are taking too long to load |
      | the status API  | The service status is taking too long  |

  Scenario: An API that is only a little slow is waited for
    Given the content API answers after 100 milliseconds
    When the viewer opens the player
    Then the page shows the title "Harbour Lights"

  Scenario: The content API lacks the programme
    When the viewer opens the address "/watch/no-such-thing"
    Then the page says "We could not find that programme"

  Scenario: The status API does not name the live programme
    Given the status API answers with the file "status-nothing-live.json"
    When the viewer opens the address "/watch/lantern-live"
    Then the page says "That programme is not live right now"

  Scenario: Any URL can be answered from a file of your own
    Given GET "https://content.lantern.test/programmes/harbour-*" answers with the file "directors-cut.json"
    When the viewer opens the player
    Then GET "https://content.lantern.test/programmes/harbour-lights" gets a request
    And the page shows the title "Harbour Lights: The Director's Cut"

  Scenario: WireMock's own mapping files load
    Given the WireMock mappings in "maintenance.mapping.json"
    When the viewer opens the player
    Then the page says "Lantern is down at the moment"

  Scenario: What a page sends to an API of your own can be checked
    Given "https://www.example.test/" answers with the file "likes-page.html"
    And POST "https://api.example.test/likes" answers with the status 201
    When the viewer opens the address "https://www.example.test/"
    And the viewer presses "Like"
    Then POST "https://api.example.test/likes" gets a request containing "harbour-lights"
    And POST "https://api.example.test/likes" gets a request and answers with the status 201
    And POST "https://api.example.test/likes" gets a request with the field "programme" set to "harbour-lights"
    And POST "https://api.example.test/likes" gets a request with the field "at.seconds" at 02:10
    And POST "https://api.example.test/likes" gets a request with the field "at.milliseconds" at 02:10 in milliseconds
    And POST "https://api.example.test/likes" gets a request with the field "at.seconds" within 0.5 of 130
