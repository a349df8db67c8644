@any-player @volume @needs-casting
Feature: The TV's volume

  Background:
    Given a Chromecast named "Kitchen TV"

  @checklist-8
  Scenario: Connecting leaves the TV's volume alone
    Given the volume of "Kitchen TV" is 30%
    And the viewer is casting to "Kitchen TV"
    When 2 seconds pass in the browser
    Then "Kitchen TV" still has the volume 30%
    And "Kitchen TV" is muted only if the page was

  @checklist-7 @needs-controls.volume @needs-device-volume
  Scenario: The volume control takes the TV's level on connecting
    Given the volume of "Kitchen TV" is 30%
    And the viewer is casting to "Kitchen TV"
    And the sound of "Kitchen TV" is on
    Then the page shows the volume of "Kitchen TV"

  @checklist-4 @checklist-7 @needs-controls.volume
  Scenario: The volume control sets the TV's level, and follows outside changes
    Given the viewer is casting to "Kitchen TV"
    And the sound of "Kitchen TV" is on
    # checklist: 4
    When the viewer sets the volume to 60%
    Then "Kitchen TV" has the volume 60%
    # checklist: 7
    When 1 second passes in the browser
    And a phone sets the volume of "Kitchen TV" to 20%
    Then "Kitchen TV" has the volume 20%
    And the page shows the volume of "Kitchen TV"

  @checklist-4 @checklist-8 @needs-controls.mute
  Scenario: The page mutes and unmutes the TV
    Given the viewer is casting to "Kitchen TV"
    And the sound of "Kitchen TV" is on
    # checklist: 4
    When a phone sets the volume of "Kitchen TV" to 40%
    And the viewer mutes the sound
    Then "Kitchen TV" is muted
    When the viewer unmutes the sound
    Then "Kitchen TV" is not muted
    # checklist: 8
    And "Kitchen TV" has the volume 40%

  @checklist-8 @senders
  Scenario: The TV's level outlasts a phone turning the sound off and on
    Given the viewer is casting to "Kitchen TV"
    And the sound of "Kitchen TV" is on
    When a phone sets the volume of "Kitchen TV" to 40%
    And a phone mutes "Kitchen TV"
    Then "Kitchen TV" is muted
    When a phone unmutes "Kitchen TV"
    And 1 second passes in the browser
    Then "Kitchen TV" is not muted
    And "Kitchen TV" has the volume 40%

  @checklist-5 @needs-shows.muted
  Scenario: The page shows that the TV has been muted
    Given the viewer is casting to "Kitchen TV"
    And the sound of "Kitchen TV" is on
    When a phone mutes "Kitchen TV"
    Then the page shows that it is muted
    When a phone unmutes "Kitchen TV"
    Then the page shows that it is not muted
