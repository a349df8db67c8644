namespace CastAcceptance.Support;

internal enum TrialProgress
{
    Untestable,
    NoDialog,
    NothingPlays,
    Plays,
}

/// <summary>The one record of what a page can do, as the trial visit saw it. The defaults hold when there was none.</summary>
internal sealed record PageAbilities
{
    public TrialProgress Reached { get; init; } = TrialProgress.Plays;

    /// <summary>Why it got no further.</summary>
    public string? StopReason { get; init; }

    /// <summary>The same in one line.</summary>
    public string? Cause { get; init; }

    /// <summary>What the page can and cannot do while it plays by itself. What was not tried is left out.</summary>
    public ImmutableDictionary<Ability, bool> Local { get; init; } = ImmutableDictionary<Ability, bool>.Empty;

    /// <summary>What it offers only with a session. That can add to its abilities, and never takes one away.</summary>
    public ImmutableHashSet<Ability> WhileCasting { get; init; } = [];

    /// <summary>Whether the page's own video started, if it has one.</summary>
    public bool HasPlayed { get; init; }

    /// <summary>The controls that also worked in a second visit.</summary>
    public ImmutableHashSet<PlayerControl> Proven { get; init; } = [];

    /// <summary>The player's other controls that change its playback, in the order in which they were pressed.</summary>
    public IReadOnlyList<MirroredPress> Mirrored { get; init; } = [];

    /// <summary>Whether the page's own video has subtitles, offered or not.</summary>
    public bool HasTextTracks { get; init; }

    /// <summary>Whether the programme reached the TV paused, although the page was playing it.</summary>
    public bool LoadsPaused { get; init; }

    /// <summary>Identifies the programme that the page opens with, as the TV was given it.</summary>
    public string? CastProgramme { get; init; }

    /// <summary>Whether the TV is given the very address that the page's own video has.</summary>
    public bool CastsLocalSource { get; init; }

    /// <summary>The receiver app that the page asks for.</summary>
    public string AppId { get; init; } = FakeCast.FakeChromecast.DefaultMediaReceiverAppId;

    public bool RejoinsByItself { get; init; } = true;

    public bool Autoplays { get; init; }

    /// <summary>Whether the page has no video of its own, and only drives the TV.</summary>
    public bool HasNoVideo { get; init; }

    /// <summary>Media up to this long is an ad that the page plays before the programme. Zero if it plays none.</summary>
    public double PreRollSeconds { get; init; }

    /// <summary>Whether the profile's play and pause act on the page's own video too. Some pages have them for the TV alone.</summary>
    public bool ControlsLocalVideo { get; init; }

    /// <summary>Whether the page looks for devices only once its Cast button is pressed.</summary>
    public bool LoadsSdkOnPress { get; init; }

    /// <summary>The custom namespaces that the page sent on.</summary>
    public IReadOnlyList<string> Channels { get; init; } = [];

    /// <summary>Whether it plays through those alone, and sends no standard load.</summary>
    public bool SpeaksOwnProtocol { get; init; }

    /// <summary>Whether its app is a team's own receiver, which the run hosts.</summary>
    public bool HasReceiver { get; init; }

    /// <summary>The length of the page's own video in seconds, if it has one.</summary>
    public double? OwnLength { get; init; }

    public bool UsesStreamVolume { get; init; }

    /// <summary>The address of the stream, if it is live.</summary>
    public string? LiveUrl { get; init; }

    public bool SendsAds { get; init; }

    /// <summary>How long the page took from opening to showing its player.</summary>
    public TimeSpan Startup { get; init; }

    /// <summary>What the page throws with no casting at all, such as an advert's errors.</summary>
    public IReadOnlyList<string> UsualErrors { get; init; } = [];

    public bool IsTried => !Local.IsEmpty;

    /// <summary>Whether a login or a CAPTCHA stood in the way.</summary>
    public bool IsBarred { get; init; }

    /// <summary>Of getting in, playing in the page, opening the dialog and playing on the TV, how many were not seen.</summary>
    public int StagesLeft =>
        (IsBarred ? 1 : 0)
        + (IsTried && !HasNoVideo ? 0 : 1)
        + (Reached >= TrialProgress.NothingPlays ? 0 : 1)
        + (Reached == TrialProgress.Plays ? 0 : 1);

    public bool Can(Ability ability) => Local.GetValueOrDefault(ability) || WhileCasting.Contains(ability);
}
