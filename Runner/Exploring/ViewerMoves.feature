Feature: What the viewer does
  Each title is what must hold, and so the title of a finding. Playbook.cs explains the lines and the tags.

  @needs-casting @casts @plain-cast
  Scenario: The viewer can cast
    If: not opened
    Given the viewer is casting to "Kitchen TV"

  @plain-watch
  Scenario: The viewer can watch
    If: not opened
    Given the viewer is watching

  @rare
  Scenario: The page opens at rest
    If: not opened
    Given the viewer has opened the player without playing

  @needs-casting @needs-live @casts
  Scenario: A live stream is cast from its edge
    If: not opened
    Notes: has-window
    Given the live programme has a window of 10 minutes
    And the viewer is casting to "Kitchen TV"
    Then "Kitchen TV" is at the live edge

  @needs-early-sdk @rare
  Scenario: The page offers to cast once a late SDK has arrived
    If: not opened
    Notes: late-sdk
    Given the viewer has opened the player 5 seconds before the Cast SDK arrived
    And the viewer is watching
    When the viewer presses the Cast button
    Then the Cast dialog offers "Kitchen TV"
    When the viewer dismisses the Cast dialog

  Scenario Outline: The viewer can watch without Cast
    If: not opened
    Notes: no-cast
    Given <trouble>
    And the viewer is watching

    Examples:
      | trouble                                   |
      | the Cast SDK fails to load                |
      | the viewer has a browser that cannot cast |

  @needs-own-video
  Scenario: The viewer can get back to watching
    If: alone and not page-playing
    Then the page plays its own video, by itself or when asked

  @needs-own-video
  Scenario: The viewer can pause the page's own video
    If: alone and page-playing
    When the viewer pauses the page's own video
    Then the page has paused its own video

  @needs-own-video @needs-on-demand
  Scenario: The viewer can watch part of the programme first
    If: castable and page-playing
    Notes: position=40
    Given the viewer has watched 40% of the programme

  @aside
  Scenario: The device list opens, and can be dismissed
    If: castable
    When the viewer presses the Cast button
    Then the Cast dialog offers "Kitchen TV"
    When the viewer dismisses the Cast dialog

  @needs-casting @casts @usual
  Scenario: Connecting moves what plays to the TV
    If: castable and page-playing
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is playing

  @needs-casting @needs-controls.play @casts
  Scenario: Connecting and then playing starts the TV
    If: castable and page-paused
    When the viewer casts to "Kitchen TV"
    And the viewer starts playback unless it has started
    Then "Kitchen TV" is playing

  @needs-casting @needs-early-sdk @casts
  Scenario: The browser's own menu casts
    If: castable and page-playing
    When the viewer casts to "Kitchen TV" from the browser's menu
    Then "Kitchen TV" is playing

  # A page that fetches the SDK on this press rejoins by it, and a viewer would not then start the TV anew.
  @needs-casting @needs-early-sdk @changes-playback
  Scenario: The viewer can cast again to a TV that plays on
    If: alone and page-playing and (tv-playing or tv-paused) and not (link-down or two-tabs)
    Forgets: chosen position
    When the viewer casts to "Kitchen TV"
    Then the page is still casting to "Kitchen TV"

  @needs-controls.pause @changes-playback
  Scenario: The pause control pauses the TV
    If: engaged and tv-playing
    When the viewer pauses playback
    Then "Kitchen TV" is paused

  @needs-controls.play @changes-playback
  Scenario: The play control resumes the TV
    If: engaged and tv-paused
    When the viewer starts playback
    Then "Kitchen TV" is playing

  @needs-controls.play @needs-controls.pause @changes-playback
  Scenario: The pause control can be pressed twice
    If: engaged and tv-playing
    When the viewer presses the "pause" control twice

  @needs-controls.play @needs-controls.pause @changes-playback
  Scenario: The play control can be pressed twice
    If: engaged and tv-paused
    When the viewer presses the "play" control twice

  # A press does nothing where the bar's thumb stands already.
  @needs-controls.seek @needs-on-demand @seeks @presses
  Scenario: The seek bar moves the TV
    If: engaged
    Notes: position=60
    When the remote seeks "Kitchen TV" to 10% of the way
    And the viewer seeks to 60% of the way
    Then "Kitchen TV" is 60% of the way

  @needs-controls.seek @needs-live @needs-rewind @presses
  Scenario: The seek bar winds a live stream back
    If: engaged and tv-playing and has-window and not changed
    When 30 minutes pass on the Chromecast
    And the viewer seeks to 50% of the way
    Then "Kitchen TV" is 5 minutes behind live

  @needs-controls.volume @presses
  Scenario: The volume control sets the TV's level
    If: engaged and not muted and not volume-60
    Notes: volume=60 volume-60
    Forgets: volume
    When the viewer sets the volume to 60%
    Then "Kitchen TV" has the volume 60%

  @needs-controls.mute @presses @mutes
  Scenario: The mute control mutes the TV
    If: engaged and not muted
    Notes: muting
    When the viewer mutes the sound
    Then "Kitchen TV" is muted

  @needs-controls.mute @presses @mutes
  Scenario: The mute control unmutes the TV
    If: engaged and muted
    When the viewer unmutes the sound
    Then "Kitchen TV" is not muted

  @needs-controls.mute @presses @mutes @rare
  Scenario: The mute control can be pressed twice
    If: engaged and not muted
    Notes: muting
    When the viewer presses the "mute" control twice

  # Another programme than the one that the trial visit saw may have no tracks.
  @needs-local-subtitles
  Scenario: The viewer can turn subtitles on in the page
    If: (castable or no-cast and alone) and page-playing and not (used-subtitles or changed)
    Notes: chosen-subtitles used-subtitles
    When the viewer turns subtitles on

  @needs-subtitles-off
  Scenario: The viewer can turn subtitles off in the page
    If: (castable or no-cast and alone) and page-playing and not (used-subtitles or changed)
    Notes: chosen-no-subtitles used-subtitles
    When the viewer turns subtitles off

  @needs-controls.subtitles @needs-subtitles @presses
  Scenario: The subtitles control turns them on on the TV
    If: engaged and (chosen-no-subtitles or not used-subtitles) and (tv-has-subtitles or not changed)
    Notes: chosen-subtitles used-subtitles
    Forgets: chosen-no-subtitles
    When the viewer turns subtitles on
    Then "Kitchen TV" shows the chosen subtitles

  @needs-controls.subtitles @needs-subtitles @presses
  Scenario: The subtitles control changes them on the TV
    If: engaged and chosen-subtitles
    When the viewer chooses other subtitles, if there are any
    Then "Kitchen TV" shows the chosen subtitles

  @needs-controls.subtitles @needs-subtitles-off @presses
  Scenario: The subtitles control turns them off on the TV
    If: engaged and chosen-subtitles
    Notes: chosen-no-subtitles
    Forgets: chosen-subtitles
    When the viewer turns subtitles off
    Then "Kitchen TV" shows no subtitles

  @needs-local-audio
  Scenario: The viewer can choose the audio in the page
    If: (castable or no-cast and alone) and page-playing and not (used-audio or changed)
    Notes: chosen-audio used-audio
    When the viewer chooses another audio track

  @needs-audio @presses
  Scenario: The audio control changes the TV's track
    If: engaged and not (used-audio or changed)
    Notes: chosen-audio used-audio
    When the viewer chooses another audio track
    Then "Kitchen TV" plays the chosen audio

  @needs-on-demand @needs-local-speed
  Scenario: The viewer can choose the speed in the page
    If: (castable or no-cast and alone) and page-playing and not used-speed
    Notes: chosen-speed used-speed
    When the viewer chooses another speed

  @needs-on-demand @needs-speed @presses
  Scenario: The speed control changes the TV's speed
    If: engaged and not used-speed
    Notes: chosen-speed used-speed
    When the viewer chooses another speed
    Then "Kitchen TV" plays at the chosen speed

  @needs-local-another
  Scenario: The viewer can choose another programme in the page
    If: (castable or no-cast and alone) and page-playing and not changed
    Notes: changed chosen-programme
    Forgets: chosen position
    When the viewer chooses another programme
    Given the viewer is watching

  @needs-another @changes-playback @loads
  Scenario: Another programme goes to the TV
    If: engaged and tv-playing and not (changed or two-tabs)
    Notes: changed chosen-programme
    Forgets: chosen position
    When the viewer chooses another programme
    Then "Kitchen TV" is playing the other programme

  @needs-controls.play @changes-playback @usual
  Scenario: A programme that has ended can be played again
    If: spent
    When the viewer plays the finished programme again, unless another has started
    Then "Kitchen TV" is playing

  @changes-playback @usual
  Scenario: The play control plays something while the TV is idle
    If: offers-play and not (spent or deaf or page-playing)
    When the viewer starts playback
    Then the programme plays, in the page or on "Kitchen TV"

  @changes-playback @stops
  Scenario: The Cast button stops casting
    If: session
    When the viewer stops casting
    Then "Kitchen TV" is back on its home screen

  @changes-playback @stops
  Scenario: The browser's own menu stops casting
    If: session
    When the viewer stops "Kitchen TV" from the browser's menu

  @needs-controls.disconnect @changes-playback
  Scenario: The viewer can disconnect
    If: engaged
    When the viewer disconnects
    Then the page shows no sign of a session

  @revisits @reloads @rejoins
  Scenario: The page can be reloaded while casting
    If: session
    When the viewer reloads the page
    And the page has had time to rejoin

  @revisits @reloads @rejoins @rare
  Scenario: The page can be reloaded
    If: opened and not (session or no-cast)
    When the viewer reloads the page
    And the page has had time to rejoin

  @revisits @rejoins
  Scenario: The player can be opened in a second tab
    If: session and not two-tabs
    Notes: two-tabs
    When the viewer opens the player in a new tab
    And the page has had time to rejoin

  @revisits
  Scenario: The second tab can be closed
    If: two-tabs
    Forgets: two-tabs
    When the viewer closes the tab

  @needs-controls.seek @needs-controls.volume @needs-controls.mute @needs-on-demand @needs-own-video
  Scenario: The page's controls can be used where casting is impossible
    If: no-cast and alone and page-playing
    When the viewer presses the "seek" control if it is offered
    And the viewer presses the "volume" control if it is offered
    And the viewer presses the "mute" control if it is offered
    And the viewer presses the Cast button if it is offered

  # There is one such move for each control that the trial visit has mirrored from the first programme.
  @needs-other-controls @each-control @changes-playback @mutes
  Scenario: A control does on the TV what it does in the page
    If: engaged and tv-playing and not (changed or two-tabs or muted or used-speed or used-subtitles)
    Forgets: position volume
    Then the control "{control}" does to "Kitchen TV" what it does in the page

  @needs-own-video @ends-walk
  Scenario: The player can be taken down
    If: opened and not (session or two-tabs)
    When the player is taken down in the page
    And 5 seconds pass in the browser
    Then the page has thrown no errors over casting

  @needs-own-video @ends-walk @rare
  Scenario: The player can be taken down while it casts
    If: engaged and tv-playing and not two-tabs
    When the player is taken down in the page
    And the remote sets the volume of "Kitchen TV" to 30%
    And the session on "Kitchen TV" ends
    And 5 seconds pass in the browser
    Then the page has thrown no errors over casting
