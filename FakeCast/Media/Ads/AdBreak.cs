namespace CastAcceptance.FakeCast;

/// <summary>An entry of a media's <c>breaks</c>. Beginning it marks it as watched there, so that it plays once.</summary>
internal sealed class AdBreak(JsonObject json, IReadOnlyList<AdClip> clips)
{
    public double Position { get; } = json.Number("position") ?? 0;

    public bool IsPostRoll => Position == -1;

    /// <summary>Whether the ads are part of the content's own stream.</summary>
    public bool IsEmbedded => json.Flag("isEmbedded") == true;

    /// <summary>Whether an embedded break's time counts towards the content's position and length.</summary>
    public bool IsExpanded => IsEmbedded && json.Flag("expanded") == true;

    public bool IsDue => clips.Count > 0 && json.Flag("isWatched") != true;

    public double Length => Math.Clamp(json.Number("duration") ?? clips.Sum(clip => clip.Duration), 0, Seconds.Max);

    public RunningBreak Begin(NetworkClock clock) => Begin(clock, json.Text("id") ?? "", IsExpanded ? Length : 0);

    public RunningBreak BeginAfterSeek(NetworkClock clock) =>
        Begin(clock, $"seek-{clock.UtcNow.ToUnixTimeMilliseconds()}", 0);

    private RunningBreak Begin(NetworkClock clock, string id, double contentCovered)
    {
        json["isWatched"] = true;
        return new(clock, id, clips) { IsPostRoll = IsPostRoll, ContentCovered = contentCovered };
    }
}
