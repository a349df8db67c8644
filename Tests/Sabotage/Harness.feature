Feature: Mishaps of a run

  @crash
  Scenario: 1. The browser crashes
    Given a Chromecast named "Kitchen TV"
    And the viewer is watching "Harbour Lights"
    When the browser is killed
    And the viewer pauses playback

  @crash
  Scenario: 2. The next scenario gets a new one
    Given a Chromecast named "Kitchen TV"
    And the viewer is casting "Harbour Lights" to "Kitchen TV"
    Then "Kitchen TV" is playing

  @tab-crash
  Scenario: A tab that has crashed shows nothing
    Given a Chromecast named "Kitchen TV"
    And the viewer is watching "Harbour Lights"
    When the tab crashes
    Then the page shows that it is not casting

  @missing-stub
  Scenario Outline: A stub file is missing
    Given the status API answers with the file "<file>"

    Examples:
      | file         |
      | nowhere.json |
      | nothing.json |

  @miswritten
  Scenario: 1. A step has the wrong keyword
    Given the viewer opens the player

  @miswritten
  Scenario: 2. A step has other words
    When the viewer pause the playback

  @miswritten
  Scenario: 3. A step names a device that is not there
    Then "Attic TV" is playing

  @miswritten
  Scenario: 4. A step names an API that is not there
    Given the search API is unavailable

  @miswritten
  Scenario: 5. A step has words in the place of a time
    Then "Kitchen TV" is at the end

  @miswritten
  Scenario: 6. A step has words in the place of a duration
    When a few seconds pass in the browser

  @mistyped
  Scenario: 1. The keywords are in lower case
    given a Chromecast named "Kitchen TV"
    then "Kitchen TV" is playing

  @mistyped
  Scenario: 2. Only the first keyword is misspelt
    Givn a Chromecast named "Attic TV"
    Given a Chromecast named "Kitchen TV"

  @before-hang
  Scenario: A scenario fails before the signal
    Then "Attic TV" is playing

  @hang
  Scenario: The run waits for a signal
    Given a Chromecast named "Kitchen TV"
    And the viewer is watching "Harbour Lights"
    When the run announces itself and hangs

  @telemetry
  Scenario: Reqnroll reports to nobody
    Then Reqnroll's telemetry is off

  @own-writes
  Scenario: A team's own scenario saves the viewer's progress
    When the viewer opens the player
    And the viewer starts playback
    Then the page plays its own video
    When the viewer pauses playback
    Then the page says "Saved"
