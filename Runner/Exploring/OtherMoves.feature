Feature: What the TV, a phone and the network do
  Playbook.cs explains the lines and the tags.

  @changes-playback
  Scenario: The remote can pause the TV
    If: session and tv-playing and not tv-ad
    When the remote pauses "Kitchen TV"

  @changes-playback
  Scenario: The remote can resume the TV
    If: session and tv-paused
    When the remote resumes "Kitchen TV"

  @needs-on-demand @seeks
  Scenario: The remote can seek
    If: engaged
    Notes: position=70
    When the remote seeks "Kitchen TV" to 70% of the way

  @needs-on-demand @seeks @rare
  Scenario: The TV can play on
    If: engaged and tv-playing and not used-speed
    Notes: position=50 played-on
    When the remote seeks "Kitchen TV" to 10% of the way
    And 40% of the programme plays on "Kitchen TV"

  @changes-playback
  Scenario: The remote can stop the programme
    If: engaged
    Forgets: chosen position
    When the remote stops "Kitchen TV"

  @needs-on-demand @changes-playback @finishes
  Scenario: The programme can end
    If: engaged and tv-playing
    Notes: finished spent
    Forgets: chosen position
    When the remote seeks "Kitchen TV" to 90% of the way
    And the programme ends on "Kitchen TV", and any countdown runs out

  @changes-playback @rare
  Scenario: The TV can buffer
    If: engaged and tv-playing
    When "Kitchen TV" reports "BUFFERING"

  @changes-playback @usual
  Scenario: The TV can finish buffering
    If: session and tv-buffering
    When "Kitchen TV" reports "PLAYING"

  @changes-playback @usual
  Scenario: An ad can play out
    If: session and tv-ad and tv-playing
    Forgets: position
    When 30 seconds pass on the Chromecast

  @aside
  Scenario: The remote can turn the TV down
    If: (castable or engaged) and not (muted or volume-30)
    Notes: volume=30 volume-30
    Forgets: volume
    When the remote sets the volume of "Kitchen TV" to 30%

  @mutes
  Scenario: A phone can mute the TV
    If: engaged and not muted
    Notes: muting
    When a phone mutes "Kitchen TV"

  @mutes
  Scenario: A phone can unmute the TV
    If: engaged and muted
    When a phone unmutes "Kitchen TV"

  @changes-playback @rare
  Scenario: A phone can pause the TV and leave
    If: engaged and tv-playing
    When a phone joins "Kitchen TV"
    And the phone pauses playback
    And the phone leaves

  @changes-playback @rare
  Scenario: A phone can play something else
    If: session and not (foreign or deaf)
    Notes: changed
    Forgets: chosen position
    When a phone joins "Kitchen TV"
    And the phone plays "Holiday Film"

  @needs-on-demand @changes-playback
  Scenario: The page lets a queue go on
    If: engaged and tv-playing
    Notes: changed
    Forgets: chosen position
    When a phone joins "Kitchen TV"
    And the phone adds "Holiday Film" to the queue
    And the media ends on "Kitchen TV"
    And 15 seconds pass in the browser
    Then "Kitchen TV" is playing

  @rare
  Scenario: Time can pass
    If: engaged
    Forgets: position
    When 15 seconds pass in the browser

  @rare
  Scenario: Casting rides out a short loss of the link
    If: engaged and not two-tabs
    Notes: deaf
    When "Kitchen TV" loses its link for a moment
    And the page has had time to rejoin
    Then the page is still casting to "Kitchen TV"

  Scenario: The TV can lose its link
    If: session
    Notes: link-down
    When "Kitchen TV" loses its link

  @aside @rejoins @usual
  Scenario: The TV can get its link back
    If: link-down
    Forgets: link-down
    When "Kitchen TV" gets its link back
    And the page has had time to rejoin

  @changes-playback @aside @rare
  Scenario: The TV can be switched off
    If: session or castable
    Notes: tv-off
    Forgets: volume
    When "Kitchen TV" is switched off

  @aside @usual
  Scenario: The TV can be switched on
    If: tv-off
    Forgets: tv-off
    When "Kitchen TV" is switched on

  @changes-playback @rare
  Scenario Outline: The TV's app can go away
    If: session
    When <event>

    Examples:
      | event                               |
      | the app on "Kitchen TV" crashes     |
      | another app takes over "Kitchen TV" |

  Scenario: A launch can be refused
    If: castable and page-playing
    Notes: refused
    Given the next "LAUNCH" message is refused
    When the viewer casts to "Kitchen TV"

  @needs-casting @changes-playback
  Scenario: A load can be refused
    If: castable and page-playing
    Notes: refused
    Forgets: chosen position
    Given the next "LOAD" message is refused
    When the viewer casts to "Kitchen TV"
    And the page has had time to load

  @needs-controls.pause @changes-playback @rare
  Scenario: A pause can be refused
    If: engaged and tv-playing
    Notes: refused
    Given the next "PAUSE" message is refused
    When the viewer pauses playback

  @needs-controls.pause @changes-playback @rare
  Scenario Outline: Things can happen while the reply to a pause is on its way
    If: engaged and tv-playing
    Forgets: position
    Given every "MEDIA_STATUS" message is held
    When the viewer pauses playback
    And <meanwhile>
    And everything held is released

    Examples:
      | meanwhile                                               |
      | the viewer presses the "pause" control if it is offered |
      | the viewer presses the "play" control if it is offered  |

  @needs-controls.play @changes-playback @rare
  Scenario: Play can be pressed again while the reply is on its way
    If: engaged and tv-paused
    Forgets: position
    Given every "MEDIA_STATUS" message is held
    When the viewer starts playback
    And the viewer presses the "play" control if it is offered
    And everything held is released

  # Google's RemotePlayerController may keep to the load that was cancelled, so the page cannot be held to more.
  @needs-controls.play @ends-walk
  Scenario: Play can be pressed again while an idle TV has yet to answer
    If: offers-play and not (deaf or page-playing)
    Given every "LOAD" message is held
    When the viewer starts playback
    And the viewer presses the "play" control if it is offered
    And everything held is released
    Then the programme plays, in the page or on "Kitchen TV"
    And the page has thrown no errors over casting

  @needs-controls.mute @presses @mutes @rare
  Scenario: Mute can be pressed again while the reply is on its way
    If: engaged
    Notes: muting
    Given every "SET_VOLUME" message is held
    When the viewer presses the "mute" control if it is offered
    And the viewer presses the "mute" control if it is offered
    And everything held is released

  @needs-controls.seek @needs-on-demand @presses @seeks @rare
  Scenario: The seek bar can be pressed again while the reply is on its way
    If: engaged
    Notes: position=60
    Given every "SEEK" message is held
    When the viewer seeks to 30% of the way
    And the viewer presses the "seek" control if it is offered
    And everything held is released
    And the remote seeks "Kitchen TV" to 60% of the way

  @needs-casting @casts @changes-playback @rare
  Scenario: The Cast button can be pressed again while the TV has yet to answer
    If: castable and page-playing
    Given every "LAUNCH" message is held
    When the viewer casts to "Kitchen TV"
    And the viewer presses the "cast" control if it is offered
    And the viewer dismisses the Cast dialog if it is open
    And everything held is released
    Then "Kitchen TV" is playing
    And "Kitchen TV" has had one load in this session

  @changes-playback @rare
  Scenario: Casting can be stopped again while the TV has yet to answer
    If: engaged
    Given every "STOP" message is held
    When the viewer presses the Cast button
    And the viewer stops "Kitchen TV" from the browser's menu
    And the viewer dismisses the Cast dialog if it is open
    And the viewer presses the "cast" control if it is offered
    And the viewer dismisses the Cast dialog if it is open
    And everything held is released

  # Google's RemotePlayerController waits for that reply for good, and tells the page nothing more of any TV.
  @needs-controls.pause @changes-playback @rare
  Scenario: The session can end while the reply to a pause is on its way
    If: engaged and tv-playing
    Notes: unanswered
    Given every "MEDIA_STATUS" message is held
    When the viewer pauses playback
    And the viewer stops "Kitchen TV" from the browser's menu
    And everything held is released

  @needs-casting @changes-playback @rare
  Scenario Outline: Things can happen while a load is on its way
    If: castable and page-playing
    Forgets: chosen position
    Given every "LOAD" message is held
    When the viewer casts to "Kitchen TV"
    And the page has had time to load
    And <meanwhile>
    And everything held is released

    Examples:
      | meanwhile                                               |
      | the viewer presses the "pause" control if it is offered |
      | the viewer stops "Kitchen TV" from the browser's menu   |

  @needs-casting @needs-controls.play @needs-own-video @changes-playback @rare
  Scenario: Casting starts although the viewer pauses while it connects
    If: castable and page-playing
    Given connecting is held
    When the viewer casts to "Kitchen TV"
    And the viewer presses the "pause" control if it is offered
    And everything held is released
    And the viewer starts playback unless it has started
    Then "Kitchen TV" is playing

  @needs-another @changes-playback @loads @rare
  Scenario: The last of two quick choices plays
    If: engaged and tv-playing and not (changed or two-tabs)
    Notes: changed
    Forgets: chosen position
    Given every "LOAD" message is held
    When the viewer chooses another programme
    And the viewer chooses yet another programme, if the page allows it
    And everything held is released
    Then "Kitchen TV" is playing the other programme
