@checks @picture
Feature: Assurance checks judge the video itself

  Background:
    Given "/stage.html" answers with the file "Tests/Sabotage/Checks/stage.html"

  Scenario Outline: A moving picture passes
    When the viewer opens the address "/stage.html?<traits>"
    Given the viewer is watching
    Then the page shows a moving picture
    And the page says "Breaking news"

    Examples:
      | traits                       |
      | dark&letterboxed             |
      | framed&shadow&veiled&spinner |
      | protected                    |
      | canvas&spinner               |

  Scenario Outline: Motion around the video does not count
    When the viewer opens the address "/stage.html?<traits>"
    Given the viewer is watching
    Then each of these fails:
      | step                            | message   |
      | the page shows a moving picture | <message> |

    Examples:
      | traits                       | message               |
      | frozen&framed&shadow&spinner | The picture is frozen |
      | black&controls&spinner       | The picture is black  |
      | covered&spinner              | The picture is hidden |
      | frozen&canvas&spinner        | The picture is frozen |

  Scenario: A video that stands still, and a TV that was sent nothing
    Given a Chromecast named "TV"
    And the viewer has opened "Harbour Lights"
    Then each of these fails:
      | step                                       | message                          |
      | the page keeps playing its video           | after playing for 0 s            |
      | the page shows a moving picture            | stalled, and its picture with it |
      | "TV" can reach the stream that it was sent | was sent no stream               |

  Scenario: A starved video that the player keeps moving forward
    When the viewer opens the address "/stage.html?stalled&jumping"
    Then each of these fails:
      | step                             | message            |
      | the page keeps playing its video | The stream stalled |

  Scenario: A stream that only the page can reach
    Fails with: its server answered 403
    Given a Chromecast named "TV"
    And strict media is off
    And the viewer is casting "Harbour Lights" to "TV"
    And "/media/harbour-lights.mp4" answers with the status 403
    Then "TV" can reach the stream that it was sent
