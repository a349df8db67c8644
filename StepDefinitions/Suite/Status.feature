@any-player @status
Feature: Showing what the TV does

  Background:
    Given a Chromecast named "Kitchen TV"

  @checklist-9 @needs-session @needs-shows.connecting
  Scenario: The page shows that it is connecting
    Given connecting is held
    And the viewer is watching
    When the viewer casts to "Kitchen TV"
    Then the page shows that it is connecting
    When everything held is released
    Then the page shows that it is not connecting

  @checklist-9 @needs-casting @needs-shows.casting
  Scenario: The page shows that it is casting for as long as it is
    Given the viewer is casting to "Kitchen TV"
    Then the page shows that it is casting
    When the viewer stops "Kitchen TV" from the browser's menu
    Then the page shows that it is not casting

  @checklist-9 @needs-session @needs-shows.deviceName
  Scenario: The page names the TV
    Given the viewer is casting to "Kitchen TV"
    Then the page names "Kitchen TV"

  @checklist-9 @media @needs-casting
  Scenario: The TV gets a title or artwork, and subtitles that it can fetch
    Given the viewer is casting to "Kitchen TV"
    Then "Kitchen TV" was sent no subtitles that it cannot fetch
    And "Kitchen TV" has a title or artwork to show

  @checklist-5 @needs-casting @needs-shows.paused
  Scenario: The page follows the TV's remote control
    Given the viewer is casting to "Kitchen TV"
    When the remote pauses "Kitchen TV"
    Then the page shows that it is paused
    When the remote resumes "Kitchen TV"
    Then the page shows that it is not paused

  @checklist-9 @needs-casting @needs-shows.buffering
  Scenario: The page shows that the TV is buffering
    Given the viewer is casting to "Kitchen TV"
    When "Kitchen TV" reports "BUFFERING"
    Then the page shows that it is buffering

  @checklist-5 @checklist-10 @needs-casting @needs-on-demand
  Scenario: The page shows the TV's position
    Given the viewer is casting to "Kitchen TV"
    # checklist: 5
    When the remote seeks "Kitchen TV" to 70% of the way
    Then the page shows the position of "Kitchen TV"

  @checklist-10 @needs-casting @needs-on-demand
  Scenario: The page's clock keeps up while the TV plays
    Given the viewer is casting to "Kitchen TV"
    When the remote seeks "Kitchen TV" to 10% of the way
    And 40% of the programme plays on "Kitchen TV"
    Then the page shows the position of "Kitchen TV"

  @checklist-10 @needs-casting @needs-on-demand @needs-shows.duration
  Scenario: The page shows the programme's duration
    Given the viewer is casting to "Kitchen TV"
    Then the page shows the duration of what "Kitchen TV" plays
