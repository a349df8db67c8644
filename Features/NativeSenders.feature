@reference @senders
Feature: Native senders
  Programs such as pychromecast talk to the same TV as the page, over TLS.

  Scenario: The page follows a native sender
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    When a native sender pauses "Kitchen TV" through its CASTV2 port
    Then "Kitchen TV" is paused
    And the page shows that it is paused
