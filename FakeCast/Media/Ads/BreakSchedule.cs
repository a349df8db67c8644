namespace CastAcceptance.FakeCast;

/// <summary>The ad breaks of a loaded item, and which of them is next.</summary>
internal sealed class BreakSchedule(JsonObject media, Inspection inspection)
{
    private readonly List<AdBreak> breaks = [.. Read(media, inspection).OrderBy(adBreak => adBreak.Position)];

    public bool Any => breaks.Count > 0;

    /// <summary>The time in the stream that belongs to ads, and so does not count as content.</summary>
    public double EmbeddedTime =>
        breaks.Where(adBreak => adBreak.IsEmbedded && !adBreak.IsExpanded).Sum(adBreak => adBreak.Length);

    public AdBreak? PreRoll => Due.FirstOrDefault(adBreak => adBreak.Position == 0);

    public AdBreak? PostRoll => Due.FirstOrDefault(adBreak => adBreak.IsPostRoll);

    private IEnumerable<AdBreak> Due => breaks.Where(adBreak => adBreak.IsDue);

    public AdBreak? NextFrom(double position) =>
        Due.FirstOrDefault(adBreak => adBreak.Position > 0 && adBreak.Position >= position);

    /// <summary>Of the breaks that a forward seek goes over, only the last plays.</summary>
    public AdBreak? LastBetween(double from, double to) =>
        Due.LastOrDefault(adBreak => adBreak.Position > from && adBreak.Position <= to);

    private static IEnumerable<AdBreak> Read(JsonObject media, Inspection inspection)
    {
        var clips = media.Objects("breakClips").ToLookup(clip => clip.Text("id"));
        foreach (var json in media.Objects("breaks").Where(json => json.Number("position") is not null))
        {
            var named = json.Array("breakClipIds")?.SelectMany(id => clips[id.AsText()].Take(1)) ?? [];
            var found = json.Flag("isEmbedded") == true ? null : inspection;
            yield return new(json, [.. named.Select(clip => ReadClip(clip, found?.OfClip(clip)))]);
        }
    }

    private static AdClip ReadClip(JsonObject json, Inspection? inspection) =>
        new(
            json.Text("id") ?? "",
            json.Text("title"),
            Math.Clamp(inspection?.Facts.Duration ?? json.Number("duration") ?? 0, 0, Seconds.Max),
            json.Number("whenSkippable"),
            inspection?.Failure
        );
}
