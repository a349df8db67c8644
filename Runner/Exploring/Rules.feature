Feature: What must hold once things have settled
  These are checked in order after each move. Playbook.cs explains the lines and the tags.

  @hangs
  Scenario: The page neither hangs nor crashes
    Then the page has thrown no errors over casting

  @errors
  Scenario: Casting throws no errors
    If: opened
    Then the page has thrown no errors over casting

  @derails
  Scenario: The page shows no session when it has none
    If: opened and not session
    Then the page shows no sign of a session

  @derails
  Scenario: The TV plays on unless it is asked not to
    If: was-tv-playing and not (@changes-playback or was-tv-ad)
    Then "Kitchen TV" is playing

  @derails
  Scenario: The TV stays paused unless it is asked not to
    If: was-tv-paused and not (@changes-playback or @presses)
    Then "Kitchen TV" is paused

  @needs-early-sdk @needs-auto-join @derails
  Scenario: The page rejoins its session
    If: @reloads and was-engaged and not (two-tabs or changed)
    Then the page is still casting to "Kitchen TV"

  @needs-shows.casting @derails
  Scenario: The page shows that it is casting
    If: engaged
    Then the page shows that it is casting

  Scenario: Page and TV never both make sound
    If: engaged and tv-playing
    Then the page is silent

  @needs-own-video
  Scenario: The page's own video plays on unless it is asked not to
    If: @aside and alone and was-alone and was-page-playing
    Then the page plays its own video

  @needs-on-demand
  Scenario: The TV is at the viewer's position
    If: engaged and position
    Then "Kitchen TV" is {position}% of the way

  @needs-on-demand @needs-own-video
  Scenario: The page takes the TV's position back
    If: @stops and position and page-loaded
    Then the page has its own video {position}% of the way

  @needs-device-volume
  Scenario: The TV keeps the volume that it was given
    If: session and volume and not muted
    Then "Kitchen TV" still has the volume {volume}%

  Scenario: The TV stays muted unless it is asked not to
    If: engaged and was-engaged and was-muted and not @mutes
    Then "Kitchen TV" is muted

  Scenario: The TV stays audible unless it is asked not to
    If: engaged and was-engaged and not (was-muted or @mutes or @revisits)
    Then "Kitchen TV" is not muted

  @needs-own-video
  Scenario: The page has its sound back
    If: ended and alone and page-playing and not (muting or rejoined or two-tabs)
    Then the page has its sound back

  Scenario: The TV shows the chosen subtitles
    If: engaged and (chosen-subtitles or was-chosen-subtitles and @revisits)
    Then "Kitchen TV" shows the chosen subtitles

  Scenario: The TV shows no subtitles when they are off
    If: engaged and chosen-no-subtitles
    Then "Kitchen TV" shows no subtitles

  Scenario: The TV plays the chosen audio
    If: engaged and (chosen-audio or was-chosen-audio and @revisits)
    Then "Kitchen TV" plays the chosen audio

  @needs-local-speed
  Scenario: The TV plays at the chosen speed
    If: engaged and (chosen-speed or was-chosen-speed and @revisits)
    Then "Kitchen TV" plays at the chosen speed

  Scenario: The TV plays the chosen programme
    If: engaged and tv-playing and chosen-programme
    Then "Kitchen TV" is playing the other programme

  @needs-local-subtitles
  Scenario: The page takes the chosen subtitles back
    If: @stops and chosen-subtitles and page-loaded
    Then the page has kept the chosen subtitles

  Scenario: The page leaves subtitles off
    If: @stops and chosen-no-subtitles and page-loaded
    Then the page shows no subtitles on its own video

  @needs-local-audio
  Scenario: The page takes the chosen audio back
    If: @stops and chosen-audio and page-loaded
    Then the page has kept the chosen audio

  @needs-local-speed
  Scenario: The page takes the chosen speed back
    If: @stops and chosen-speed and page-loaded
    Then the page has kept the chosen speed

  Scenario: The TV gets one load when casting starts
    If: @casts and ended and engaged
    Then "Kitchen TV" has had one load in this session

  Scenario: The TV gets a title or artwork
    If: engaged and (@casts or @loads)
    Then "Kitchen TV" has a title or artwork to show

  Scenario: The TV can fetch its subtitles
    If: engaged and (@casts or @loads)
    Then "Kitchen TV" was sent no subtitles that it cannot fetch

  @needs-live
  Scenario: The TV is told that a stream is live
    If: engaged and @casts and not changed
    Then "Kitchen TV" was told that the stream is live

  @needs-shows.deviceName
  Scenario: The page names the TV
    If: engaged and (@revisits or not was-engaged)
    Then the page names "Kitchen TV"

  @needs-shows.connecting
  Scenario: The page stops showing that it connects
    If: engaged and not was-session
    Then the page shows that it is not connecting

  @needs-shows.paused
  Scenario: The page shows that the TV is paused
    If: engaged and tv-paused
    Then the page shows that it is paused

  @needs-shows.paused
  Scenario: The page shows that the TV plays
    If: engaged and tv-playing
    Then the page shows that it is not paused

  @needs-shows.playing
  Scenario: The page shows no playback on an idle TV
    If: session and tv-idle and was-engaged and not page-playing
    Then the page shows playback only if "Kitchen TV" has gone on to something else

  @needs-shows.buffering
  Scenario: The page shows that the TV buffers
    If: session and tv-buffering and was-engaged
    Then the page shows that it is buffering

  @needs-shows.buffering
  Scenario: The page stops showing that the TV buffers
    If: engaged and was-tv-buffering
    Then the page shows that it is not buffering

  @needs-shows.muted
  Scenario: The page shows that the TV is muted
    If: engaged and muted
    Then the page shows that it is muted

  @needs-shows.muted
  Scenario: The page shows that the TV is audible again
    If: engaged and was-muted and not muted
    Then the page shows that it is not muted

  @needs-controls.volume @needs-device-volume
  Scenario: The page shows the TV's volume
    If: engaged and volume and not muted
    Then the page shows the volume of "Kitchen TV"

  @needs-on-demand
  Scenario: The page shows the TV's position
    If: engaged and (@seeks or @reloads and position)
    Then the page shows the position of "Kitchen TV"

  @needs-on-demand @needs-shows.duration
  Scenario: The page shows the TV's duration
    If: engaged and (@casts or @loads or @reloads)
    Then the page shows the duration of what "Kitchen TV" plays

  Scenario: The page loads the Cast SDK only once
    If: @loads or @casts and ended
    Then the page has loaded the Cast SDK only once
