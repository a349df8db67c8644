using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>The ad breaks of a loaded item. Taking a break marks it as watched, so that it plays once.</summary>
internal sealed class BreakSchedule
{
    private const double PostRoll = -1;

    private readonly List<Slot> slots;

    public BreakSchedule(JsonObject media, Inspection inspection)
    {
        var clips = media.Objects("breakClips").ToLookup(clip => clip.Text("id"));
        slots = [.. media.Objects("breaks").Where(json => json.Number("position") is not null).Select(Read).OrderBy(slot => slot.Position)];

        Slot Read(JsonObject json)
        {
            var named = json.Array("breakClipIds")?.SelectMany(id => clips[id.AsText()].Take(1)) ?? [];
            var embedded = json.Flag("isEmbedded") == true;
            return new(json, [.. named.Select(clip => ReadClip(clip, embedded ? null : inspection.OfClip(clip)))]);
        }
    }

    public bool Any => slots.Count > 0;

    /// <summary>The time in the stream that belongs to ads, and so does not count as content.</summary>
    public double EmbeddedTime => slots.Where(slot => slot.IsEmbedded && !slot.IsExpanded).Sum(slot => slot.Length);

    private IEnumerable<Slot> Unwatched => slots.Where(slot => slot.Clips.Count > 0 && slot.Json.Flag("isWatched") != true);

    public double? NextAfter(double position) => Unwatched.FirstOrDefault(slot => slot.Position > 0 && slot.Position >= position)?.Position;

    public RunningBreak? TakePreRoll(CastNetwork network) => Take(network, Unwatched.FirstOrDefault(slot => slot.Position == 0));

    public RunningBreak? TakePostRoll(CastNetwork network) => Take(network, Unwatched.FirstOrDefault(slot => slot.Position == PostRoll));

    public RunningBreak? TakeAt(CastNetwork network, double position) =>
        Take(network, Unwatched.Where(slot => slot.Position > 0).MinBy(slot => Math.Abs(slot.Position - position)));

    /// <summary>Of the breaks that a seek goes over, only the nearest to its target plays.</summary>
    public RunningBreak? TakeCrossed(CastNetwork network, double from, double to)
    {
        var crossed = Unwatched.Where(slot => slot.Position > Math.Min(from, to) && slot.Position <= Math.Max(from, to));
        return Take(network, crossed.MinBy(slot => Math.Abs(slot.Position - to)), $"seek-{network.UtcNow.ToUnixTimeMilliseconds()}");
    }

    private static RunningBreak? Take(CastNetwork network, Slot? slot, string? seekId = null)
    {
        if (slot is null)
            return null;

        slot.Json["isWatched"] = true;
        return new(network, seekId ?? slot.Json.Text("id") ?? "", slot.Clips)
        {
            IsPostRoll = slot.Position == PostRoll,
            ContentCovered = slot.IsExpanded && seekId is null ? slot.Length : 0,
        };
    }

    private static AdClip ReadClip(JsonObject json, Inspection? inspection) => new(
        json.Text("id") ?? "",
        json.Text("title"),
        Math.Clamp(inspection?.Facts.Duration ?? json.Number("duration") ?? 0, 0, Seconds.Max),
        json.Number("whenSkippable"),
        inspection?.Failure);

    private sealed record Slot(JsonObject Json, IReadOnlyList<AdClip> Clips)
    {
        public double Position { get; } = Json.Number("position") ?? 0;

        public bool IsEmbedded => Json.Flag("isEmbedded") == true;

        public bool IsExpanded => IsEmbedded && Json.Flag("expanded") == true;

        public double Length => Math.Clamp(Json.Number("duration") ?? Clips.Sum(clip => clip.Duration), 0, Seconds.Max);
    }
}
