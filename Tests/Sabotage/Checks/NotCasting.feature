@checks
Feature: Checks fail before casting

  Background:
    Given a Chromecast named "TV"

  Scenario: With the dialog open
    Given the viewer is watching "Harbour Lights"
    When the viewer presses the Cast button
    Then the Cast dialog offers "TV"
    And each of these fails:
      | step                                   | message                         |
      | the Cast dialog offers to stop casting | Last seen: it offers "TV"       |
      | the Cast dialog offers "TV" and "Hall" | Last seen: it offers "TV"       |
      | the page shows that it is casting      | did not show that it is casting |
      | the page names "TV"                    | did not show "TV"               |
      | the page is silent                     | would both be heard             |

  Scenario: A page that throws
    Fails with: ReferenceError
    Given "/player.js" answers:
      """
      noSuchFunction();
      """
    When the viewer opens the player
    Then the page has thrown no errors

  Scenario: A request that no stub matches
    Fails with: No stub matches GET https://status.lantern.test/adverts
    Given "/player.js" answers:
      """
      fetch('https://status.lantern.test/adverts').then(() => document.body.append('Asked'));
      """
    When the viewer opens the player
    Then the page says "Asked"
