namespace CastAcceptance.Tests;

/// <summary>A realistic bug, made by rewriting the reference player's script as it is served.</summary>
/// <param name="Name">What is wrong.</param>
/// <param name="Scenario">The title of the scenario that is meant to catch it.</param>
/// <param name="Message">Words that its failure must contain.</param>
/// <param name="Find">Text that occurs once in the compiled script.</param>
/// <param name="Replace">What takes its place.</param>
internal sealed record Defect(string Name, string Scenario, string Message, string Find, string Replace)
{
    private const string Pause = "return this.control((media, ...callbacks) => media.pause(null, ...callbacks));";
    private const string HandOverPosition = "request.currentTime = programme.live ? null : bookmark.position;";
    private const string SessionEnded = "this.events.disconnected();";
    private const string LaunchFailed = "this.launchFailed = code !== 'cancel';";

    public static Defect PauseIsNotSent { get; } =
        new("Pause is not sent", "Pausing in the browser pauses the TV", "No PAUSE request arrived", Pause, "");

    public static Defect LiveStartsAtZero { get; } =
        new(
            "Live starts at zero",
            "A live stream starts at its edge",
            "live edge",
            HandOverPosition,
            "request.currentTime = 0;"
        );

    /// <summary>For the reference player's own features.</summary>
    public static IReadOnlyList<Defect> InTheFeatures { get; } =
    [
        PauseIsNotSent,
        new(
            "Hand-over starts from zero",
            "The TV starts where the page was",
            "currentTime is the page's position",
            HandOverPosition,
            ""
        ),
        new(
            "IDLE is taken for playing",
            "A programme that has ended can be played again",
            "did not show \"Finished\"",
            "if (media.idleReason === 'FINISHED')",
            "return 'playing'; if (false)"
        ),
    ];

    /// <summary>For the ready-made suite, which knows nothing of this player. Each has a scenario to itself.</summary>
    public static IReadOnlyList<Defect> InTheSuite { get; } =
    [
        PauseIsNotSent with
        {
            Scenario = "The page pauses and resumes the TV",
        },
        new(
            "Seeking takes seconds for milliseconds",
            "The page seeks on the TV",
            "did not reach 03:00",
            "request.currentTime = position;",
            "request.currentTime = position / 1000;"
        ),
        new(
            "Play is not sent",
            "The page resumes what a phone has paused",
            "No PLAY request",
            "return this.control((media, ...callbacks) => media.play(null, ...callbacks));",
            ""
        ),
        new(
            "Hand-over starts from zero",
            "The TV starts at the page's position",
            "did not reach 02:00",
            HandOverPosition,
            ""
        ),
        new(
            "The page plays on beside the TV",
            "The Cast button stops casting, and the page can play again",
            "did not fall silent",
            "const here = this.local.view();\n        this.local.pause();",
            "const here = this.local.view();"
        ),
        new(
            "The position is lost on stopping",
            "After stopping, the page is at the TV's position",
            "savedPlayerState",
            "position: finished ? 0 : there.position,",
            "position: 0,"
        ),
        new(
            "Subtitles are lost on casting",
            "Subtitles that are on go to the TV",
            "subtitles",
            "request.activeTrackIds = (0, tracks_1.activeTrackIds)(media, bookmark);",
            ""
        ),
        new(
            "Subtitles are lost on stopping",
            "Subtitles turned on while casting show on the TV, and stay on afterwards",
            "subtitles",
            "this.setSubtitles(bookmark.subtitles);",
            ""
        ),
        new(
            "Play stays local after connecting",
            "Connecting and then playing starts the programme on the TV",
            "did not play",
            "if (this.tv && !this.tv.playback.view().active)",
            "if (false)"
        ),
        new(
            "Connecting sets full volume",
            "Connecting leaves the TV's volume alone",
            "volume",
            "this.tv = tv;",
            "this.tv = tv; void tv.sound.setVolume(1);"
        ),
        new(
            "The TV's volume is not read",
            "The volume control takes the TV's level on connecting",
            "volume",
            "level: volume?.level ?? 1,",
            "level: 1,"
        ),
        new(
            "Mute only ever mutes",
            "The page mutes and unmutes the TV",
            "did not unmute",
            "player.sound.setMuted(!player.sound.volume().muted)",
            "player.sound.setMuted(true)"
        ),
        new(
            "Status updates are not followed",
            "The page follows the TV's remote control",
            "paused",
            "playing: media.playerState !== 'PAUSED',",
            "playing: true,"
        ),
        new(
            "A reload restarts the programme",
            "A reload neither stops nor restarts the programme",
            "did not reach 03:30",
            "if (!joined && programme &&",
            "if (joined) void this.opening.then(again => tv.playback.load(again, this.fromTheStart())); if (!joined && "
                + "programme &&"
        ),
        new(
            "A resumed session is ignored",
            "After a reload the page controls the TV again",
            "controls.pause",
            "(state === 'SESSION_STARTED' || state === 'SESSION_RESUMED')",
            "state === 'SESSION_STARTED'"
        ),
        new(
            "The end of a session is ignored",
            "The page takes over when the TV is switched off",
            "controls.play",
            SessionEnded,
            ""
        ),
        new(
            "Opening the list pauses the video",
            "The video goes on while the list is open, and after it is dismissed",
            "own video",
            "this.picking = true;",
            "this.picking = true; document.querySelector('video').pause();"
        ),
        new(
            "A failed launch jams the Cast button",
            "The page's own controls still work after a launch fails",
            "Cast dialog",
            LaunchFailed,
            "if (code !== 'cancel') return;"
        ),
        new(
            "Only the page's own button loads media",
            "Casting can start from the browser's own menu",
            "did not play",
            "state === 'SESSION_RESUMED');",
            "state === 'SESSION_RESUMED' || !this.picking);"
        ),
        new(
            "A missing SDK throws",
            "The page plays when the SDK cannot be fetched",
            "CastContext",
            "script.addEventListener('error', () => resolve(false));",
            "script.addEventListener('error', () => resolve(true));"
        ),
        new(
            "The SDK gets two seconds",
            "Casting works when the SDK arrives late",
            "controls.cast",
            "document.head.append(script);",
            "document.head.append(script); setTimeout(() => resolve(false), 2000);"
        ),
        new(
            "No title is sent",
            "The TV gets a title or artwork, and subtitles that it can fetch",
            "title",
            "if (stream.format === 'hls') {",
            "media.metadata = null; if (stream.format === 'hls') {"
        ),
        new(
            "A listener throws at the end",
            "A whole session raises no errors",
            "TypeError",
            SessionEnded,
            SessionEnded + " this.context.getCurrentSession().getMediaSession().media.title;"
        ),
        new(
            "The gap in a queue ends the session",
            "The gap between queued items is not taken for the end",
            "did not play",
            "const { media } = this;\n        if (media && !this.pendingLoad) {",
            "const { media } = this; if (media?.idleReason === 'FINISHED') this.session.endSession(true); if (media && "
                + "!this.pendingLoad) {"
        ),
    ];

    public string ApplyTo(string script) =>
        script.ReplaceLineEndings("\n").Split(Find) is [var before, var after]
            ? before + Replace + after
            : throw new InvalidOperationException(
                $"The defect \"{Name}\" no longer fits the player: its text must occur exactly once."
            );

    public override string ToString() => Name;
}
