@reference @custom-receiver
Feature: A scripted custom receiver
  The page sends this app a programme's id in place of a URL, and talks to it on a channel of its own.

  Background:
    Given a Chromecast named "Kitchen TV"
    And the status API answers with the file "status-custom-receiver.json"
    And the app "1A27E4A1" finds the stream for a content id at "streams[0].url" in "https://content.lantern.test/programmes/{id}"
    And the app "1A27E4A1" listens on "urn:x-cast:test.lantern.app"

  Scenario: The receiver hears the page, and answers
    Given the app "1A27E4A1" answers "like" on "urn:x-cast:test.lantern.app" with:
      """
      { "type": "notice", "text": "Glad you like it" }
      """
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the viewer presses "Like"
    Then the app on "Kitchen TV" gets "harbour-lights" on "urn:x-cast:test.lantern.app"
    And the page says "Glad you like it"

  Scenario: The receiver speaks first
    Given the viewer is casting "Harbour Lights" to "Kitchen TV"
    When the app on "Kitchen TV" sends on "urn:x-cast:test.lantern.app":
      """
      { "type": "notice", "text": "Are you still watching?" }
      """
    Then the page says "Are you still watching?"

  Scenario: The receiver cannot resolve the id
    Given the viewer is watching "Harbour Lights"
    And the content API answers with the status 404
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" refuses the media, mentioning "harbour-lights"
    And the page says "Kitchen TV could not play that programme"
