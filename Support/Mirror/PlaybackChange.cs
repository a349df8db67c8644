namespace CastAcceptance.Support;

/// <summary>What a press did to the playback of one screen.</summary>
/// <param name="From">Where the programme was put before the press, in seconds.</param>
/// <param name="Seconds">The real time between the two readings, in which a video plays on.</param>
internal sealed record PlaybackChange(Reading Before, Reading After, double From, double Seconds)
{
    private const double Slack = 1.5;

    /// <summary>A change of quality is none: it keeps the length and the position.</summary>
    public bool IsAnotherProgramme =>
        After.Source != Before.Source
        && (After.Stream is null || After.Stream != Before.Stream)
        && (HasJumped || !HasLength(Before.Duration));

    public bool HasJumped =>
        After.Position < Before.Position - Slack || After.Position > Before.Position + Played + Slack;

    public bool HasStopped => !After.IsRunning && HasJumped && !IsAnotherProgramme;

    /// <summary>The least that the press can have made of the position, had it come exactly at <see cref="From"/>.</summary>
    public double Earliest => Math.Max(0, After.Position - Played - Math.Max(0, Before.Position - From));

    /// <summary>Whether a TV could be held to it. Closing the player is no playback, and the end has scenarios of its own.</summary>
    public bool IsAny =>
        After.Source.Length > 0
        && Parts.Any()
        && !(After.Position > After.Duration - (2 * Slack))
        && (IsAnotherProgramme || After.Source == Before.Source || After.Stream == Before.Stream);

    /// <summary>The control whose own scenarios cover it, if it did no more than that control does.</summary>
    public PlayerControl? Role =>
        Parts.Count() == 1 && !HasJumped && !IsAnotherProgramme ? After.EffectSince(Before) : null;

    private double Played => Seconds * Math.Max(Before.Rate, After.Rate);

    private IEnumerable<string> Parts =>
        new[]
        {
            IsAnotherProgramme ? $"went to another programme, at {Timecode.Format(After.Position)}"
            : HasJumped ? $"went from {Timecode.Format(Before.Position)} to {Timecode.Format(After.Position)}"
            : null,
            After.IsRunning || IsAnotherProgramme ? null : "stopped playing",
            After.Rate == Before.Rate || !FakeCast.PlaybackCommands.IsRate(After.Rate)
                ? null
                : $"went to {Words.Number(After.Rate)} times normal speed",
            After.IsMuted == Before.IsMuted ? null
            : After.IsMuted ? "was muted"
            : "was unmuted",
            After.Level == Before.Level ? null
            : After.Level > Before.Level ? "got louder"
            : "got quieter",
            After.Subtitles == Before.Subtitles || IsAnotherProgramme ? null
            : After.Subtitles.Length > 0 ? "showed subtitles"
            : "hid its subtitles",
        }.OfType<string>();

    /// <summary>Whether a press in another visit did the same. Addresses count only where they last from visit to visit.</summary>
    public bool IsLike(PlaybackChange other) =>
        IsAny
        && IsAnotherProgramme == other.IsAnotherProgramme
        && (After.Stream == other.After.Stream || Before.Stream != other.Before.Stream)
        && HasLength(other.After.Duration)
        && Earliest <= other.After.Position + Slack
        && other.Earliest <= After.Position + Slack
        && IsFollowedBy(other.Before, other.After);

    public bool HasLength(double? seconds) => !(Math.Abs(After.Duration - seconds ?? 0) > 2 * Slack);

    /// <summary>Whether all but the programme and the position went the same way between two other readings.</summary>
    public bool IsFollowedBy(Reading before, Reading after) =>
        (after.IsRunning == After.IsRunning || (IsAnotherProgramme && !After.IsRunning))
        && (
            After.Rate == Before.Rate
            || !FakeCast.PlaybackCommands.IsRate(After.Rate)
            || Math.Abs(after.Rate - After.Rate) < 0.011
        )
        && (After.IsMuted == Before.IsMuted || after.IsMuted != before.IsMuted)
        && (
            After.Level == Before.Level
            || before.Level != Before.Level
            || Math.Sign(after.Level - before.Level) == Math.Sign(After.Level - Before.Level)
        )
        && (
            After.Subtitles == Before.Subtitles
            || IsAnotherProgramme
            || after.Subtitles.Length > 0 == After.Subtitles.Length > 0
        );

    public override string ToString() =>
        string.Join(" and ", Parts.DefaultIfEmpty($"played on from {Timecode.Format(Before.Position)}"));
}
