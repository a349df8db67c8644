Feature: What follows from what is seen
  These are worked through in order after each move. Playbook.cs explains the lines, and Observer.cs lists what is seen.

  Scenario: A reload gives a page with no past
    If: @reloads
    Forgets: ended finished refused rejoined

  Scenario: A reload gives a fresh SDK
    If: @reloads and not two-tabs
    Forgets: unanswered

  Scenario: Another document knows nothing of the viewer's choices
    If: @revisits
    Forgets: chosen spent

  Scenario: The position is the TV's to keep, if there is a session
    If: @revisits and not session
    Forgets: position

  # A TV sends no status while it merely plays, so the browser's last one is old.
  Scenario: A page that joins is not told how far the TV has played
    If: played-on and (@revisits or @rejoins)
    Forgets: position

  Scenario: A page has rejoined
    If: @rejoins and session
    Notes: rejoined
    Forgets: ended

  Scenario: A session has ended
    If: was-session and not session and not @revisits
    Notes: ended

  Scenario: Only an orderly end hands the viewer's choices back
    If: was-session and not session and not (@stops and was-engaged)
    Forgets: chosen position

  Scenario: A session's troubles end with it
    If: not session
    Forgets: deaf unrelated-programme spent played-on

  Scenario: Something plays again
    If: not tv-idle
    Forgets: spent

  Scenario: A page may have gone on to the next programme by itself
    If: @finishes and not tv-idle or near-end and not session
    Notes: changed
    Forgets: chosen position

  Scenario: A page that opens on its first programme need not control another
    If: changed and (@revisits or two-tabs) and session
    Notes: unrelated-programme

  Scenario: The TV has the page's programme, and the browser tells the page of it
    If: session and (tv-playing or tv-paused) and not (deaf or foreign or unrelated-programme or tv-ad or changed and other-kind)
    Means: engaged

  Scenario: The page is on its own, with enough of the programme left
    If: opened and not session and not near-end
    Means: alone

  # A player at rest may keep its controls behind a poster.
  Scenario: The TV is there to be cast to
    If: alone and (page-playing or offers-cast) and tv-home and not (tv-off or link-down or no-cast or unanswered)
    Means: castable

  @history
  Scenario: after rejoining a session
    If: rejoined

  @history
  Scenario: in a second tab
    If: two-tabs and not rejoined

  @history
  Scenario: after a session has ended
    If: ended and not session

  @history
  Scenario: in a second session
    If: ended and session

  @history
  Scenario: after a programme has ended
    If: finished

  @history
  Scenario: after a change of programme
    If: changed

  @history
  Scenario: after a refusal
    If: refused

  @history
  Scenario: after a short loss of the link
    If: deaf

  @history
  Scenario: while a phone's programme plays
    If: foreign

  @history
  Scenario: when the SDK is late
    If: late-sdk

  @history
  Scenario: where casting is impossible
    If: no-cast
