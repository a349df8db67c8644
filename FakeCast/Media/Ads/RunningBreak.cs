namespace CastAcceptance.FakeCast;

/// <summary>An ad break that is on the screen.</summary>
internal sealed class RunningBreak(NetworkClock clock, string id, IReadOnlyList<AdClip> clips)
{
    private int index;
    private double earlierClipsTime;

    public bool IsPostRoll { get; init; }

    /// <summary>How far the content's position moves while the break plays. Only expanded breaks are part of it.</summary>
    public double ContentCovered { get; init; }

    public AdClip Clip => clips[index];

    /// <summary>The position in the running clip.</summary>
    public Playhead Playhead { get; } = new(clock);

    public bool CanSkip => Clip.WhenSkippable is >= 0 and var threshold && Playhead.Position >= threshold;

    public AdBreakState State =>
        new(id, Clip.Id, Clip.Title, Seconds.ToTime(Playhead.Position), Seconds.ToTime(Clip.Duration), CanSkip);

    /// <summary>False if the running clip is the last.</summary>
    public bool NextClip()
    {
        if (index == clips.Count - 1)
            return false;

        earlierClipsTime += Clip.Duration;
        index++;
        Playhead.Position = 0;
        return true;
    }

    public JsonObject ToJson() =>
        new JsonObject
        {
            ["currentBreakTime"] = earlierClipsTime + Playhead.Position,
            ["currentBreakClipTime"] = Playhead.Position,
            ["breakId"] = id,
            ["breakClipId"] = Clip.Id,
        }.With("whenSkippable", Clip.WhenSkippable);
}
