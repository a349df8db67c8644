@any-player @mirror @needs-casting
Feature: The mirror
  What a control does to the page's own video, it does to the TV.

  @checklist-4 @needs-on-demand @needs-other-controls
  Scenario: The player's other controls do on the TV what they do in the page
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting to "Kitchen TV"
    Then each other control does to "Kitchen TV" what it does in the page
