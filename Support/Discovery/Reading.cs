namespace CastAcceptance.Support;

/// <summary>How the screen that plays stands: the page's own video, or the TV. Two readings tell a press's effect.</summary>
internal sealed record Reading
{
    private const double LevelSlack = 0.08;

    /// <summary>Whether the browser's Cast dialog is open.</summary>
    public bool HasDialog { get; init; }

    public bool HasSession { get; init; }

    public bool HasSdk { get; init; }

    public int MediaCount { get; init; }

    public string Source { get; init; } = "";

    /// <summary>The address of its stream without tokens, if that can be told.</summary>
    public string? Stream { get; init; }

    /// <summary>How many manifests the page has fetched. A new blob address alone may be the same programme again.</summary>
    public int Manifests { get; init; }

    public bool IsRunning { get; init; }

    /// <summary>Whether the page tried to play, and its stream failed.</summary>
    public bool HasFailed { get; init; }

    public double Position { get; init; }

    public double? Duration { get; init; }

    public double Level { get; init; }

    public bool IsMuted { get; init; }

    public double Rate { get; init; } = 1;

    public string Subtitles { get; init; } = "";

    public string Audio { get; init; } = "";

    public static Reading Of(IReadOnlyList<LocalMedia> all)
    {
        if (all.Where(each => !each.IsDecoration).MaxBy(each => each.IsRunning) is not { } main)
            return new();
        return new()
        {
            MediaCount = all.Count,
            Source = main.Source,
            Stream = StreamAddress.Of(main.Stream),
            IsRunning = main.IsRunning,
            HasFailed = main.Error is not null,
            Position = main.Position,
            Duration = main.Duration,
            Level = main.Level,
            IsMuted = main.Muted,
            Rate = main.Rate,
            Subtitles = string.Join(' ', main.Subtitles),
        };
    }

    public static Reading Of(DeviceState tv) =>
        new()
        {
            HasSession = true,
            Source = tv.Url ?? "",
            Stream = StreamAddress.Of(tv.Url),
            IsRunning = tv.PlayerState is PlayerState.Playing or PlayerState.Buffering,
            Position = tv.Position.TotalSeconds,
            Duration = tv.IsLive ? null : tv.Duration?.TotalSeconds,
            Level = tv.AudibleLevel(),
            IsMuted = tv.IsSilenced() || tv.AudibleLevel() == 0,
            Rate = tv.PlaybackRate,
            Subtitles = string.Join(' ', TrackKind.Subtitles.ActiveOn(tv).Select(track => track.Id)),
            Audio = string.Join(' ', TrackKind.Audio.ActiveOn(tv).Select(track => track.Id)),
        };

    /// <summary>Which control a button or a select is, if pressing it led from that reading to this one.</summary>
    public PlayerControl? EffectSince(Reading before) =>
        this switch
        {
            _ when (HasDialog && !before.HasDialog) || (before.HasSession && !HasSession) => PlayerControl.Cast,
            { IsRunning: true } or { HasFailed: true } when before is { IsRunning: false, HasFailed: false } =>
                PlayerControl.Play,
            _ when Source != before.Source => IsAnotherThan(before) ? PlayerControl.Another : null,

            // A Stop button goes back to the start.
            { IsRunning: false } when before.IsRunning => Position >= before.Position - 1 ? PlayerControl.Pause : null,
            _ when IsMuted != before.IsMuted => IsMuted ? PlayerControl.Mute : PlayerControl.Unmute,

            _ when Rate != before.Rate && Choice.IsOtherSpeed(Rate) => PlayerControl.Speed,
            _ when Subtitles != before.Subtitles => PlayerControl.Subtitles,
            _ when Audio != before.Audio => PlayerControl.Audio,
            _ => null,
        };

    /// <summary>Which controls a slider may be, if it was just pressed at this fraction of its length.</summary>
    public IEnumerable<PlayerControl> StandsAt(double fraction)
    {
        if (Duration is { } length && IsNear(fraction * length, 0.03 * length))
            yield return PlayerControl.Seek;
        if (Math.Abs(Level - fraction) <= LevelSlack)
            yield return PlayerControl.Volume;
    }

    public bool IsNear(double seconds, double extra = 0) => Math.Abs(Position - seconds) <= 2 + extra;

    // A change of quality keeps the position.
    private bool IsAnotherThan(Reading before) =>
        Source.Length > 0
        && before.Source.Length > 0
        && Position < before.Position / 2
        && (!Source.StartsWith("blob:", StringComparison.Ordinal) || Manifests > before.Manifests);
}
