using System.Xml.Linq;

namespace CastAcceptance.FakeCast;

/// <summary>Works out the segments of one DASH representation, from a template, a list or a single file.</summary>
internal sealed partial class DashSegments(DashManifest manifest, DashPeriod period, XElement representation)
{
    private const int SegmentsBehindLive = 3;
    private const decimal Endless = 1e9m;

    // The nearest first: what a representation does not say, its set or its period does.
    private readonly List<XElement> rules =
    [
        .. representation
            .AncestorsAndSelf()
            .SelectMany(level =>
                level
                    .Elements()
                    .Where(each => each.Name.LocalName is "SegmentTemplate" or "SegmentList" or "SegmentBase")
            ),
    ];

    public Segment? First => manifest.Age is { } now ? At(now, isLive: true) : At(period.Start);

    /// <summary>How long a segment of a timeline lasts, and where that timeline ends. Null if the clock alone gives the segments.</summary>
    public (double Seconds, decimal End)? ListedEdge =>
        Child("SegmentTimeline") is not null && Runs().LastOrDefault() is { Length: > 0, Count: < Endless } last
            ? ((double)(last.Length / Scale), last.End)
            : null;

    private decimal Scale => Number("timescale") is >= 1 and <= uint.MaxValue and var scale ? scale : 1;

    private decimal Offset => Number("presentationTimeOffset") ?? 0;

    /// <summary>Null if the manifest does not say, or the segment does not exist yet.</summary>
    public Segment? At(double time, bool isLive = false)
    {
        var listed = rules.Select(rule => rule.Children("SegmentURL").ToList()).FirstOrDefault(list => list.Count > 0);
        var place = Find(Offset + ((decimal)Math.Clamp(time - period.Start, 0, Seconds.Max) * Scale), isLive);
        var init =
            Text("initialization") is { } pattern ? PartOf(Fill(pattern, default), null)
            : Child("Initialization") is { } element ? PartOf(element.Text("sourceURL"), element.Text("range"))
            : null;
        var media =
            listed?[(int)Math.Min(place?.Index ?? 0, listed.Count - 1)] is { } entry
                ? PartOf(entry.Text("media"), entry.Text("mediaRange"))
            : Text("media") is { } template
                ? place is { } found && !template.Contains("$SubNumber", StringComparison.Ordinal)
                        ? PartOf(Fill(template, found), null)
                    : null
            : representation.Children("BaseURL").Any() ? PartOf(null, init is null ? null : Text("indexRange"))
            : null;
        return media is null ? null : new(media) { Init = init };
    }

    [GeneratedRegex(@"\$(\w{0,20})(?:%0?(\d{0,2})([diuxX]))?\$")]
    private static partial Regex Identifier();

    private string? Text(string name) =>
        rules.Select(rule => rule.Text(name)).FirstOrDefault(value => value is not null);

    private decimal? Number(string name) =>
        rules.Select(rule => rule.Number(name)).FirstOrDefault(value => value is not null);

    private XElement? Child(string name) => rules.SelectMany(rule => rule.Children(name)).FirstOrDefault();

    private IEnumerable<Run> Runs()
    {
        var ticks = (decimal?)period.Duration * Scale;
        if (Child("SegmentTimeline") is not { } timeline)
        {
            // A last, short segment may be missing from one of the tracks, so it is not counted.
            if (Number("duration") is >= 0.001m and var length)
            {
                var numbered = Number("endNumber") - (Number("startNumber") ?? 1) + 1;
                yield return new(
                    Offset,
                    length,
                    Math.Clamp(
                        Math.Min(Math.Floor(ticks / length ?? Endless * Endless), numbered ?? decimal.MaxValue),
                        1,
                        Math.Min(Endless * Endless, 1e27m / Math.Max(length, 1))
                    )
                );
            }

            yield break;
        }

        decimal start = 0;
        foreach (var step in timeline.Children("S").Where(step => step.Number("d") >= 1))
        {
            (start, var length) = (step.Number("t") ?? Math.Min(start, ulong.MaxValue), step.Number("d")!.Value);
            var until =
                step.Number("r") < 0
                    ? step.ElementsAfterSelf().FirstOrDefault().Number("t") ?? Offset + ticks ?? decimal.MaxValue / 2
                    : (decimal?)null;
            var run = new Run(
                start,
                length,
                Math.Clamp(Math.Floor((until - start) / length ?? (step.Number("r") ?? 0) + 1), 1, Endless)
            );
            yield return run;
            start = run.End;
        }
    }

    private (decimal Index, decimal Time)? Find(decimal tick, bool isLive)
    {
        var runs = Runs().ToList();
        if (runs.Count == 0 || (isLive && tick < runs[0].Start + runs[0].Length && ListedEdge is null))
            return null;
        if (isLive)
        {
            // A timeline that the clock has not reached is taken at its word.
            var edge = tick < runs[0].Start ? runs[^1].End : Math.Min(tick, runs[^1].End);
            var window = (decimal)(manifest.Timing.Duration ?? 0) * Scale;
            tick = edge - Math.Min(SegmentsBehindLive * runs[^1].Length, Math.Max(window / 2, runs[^1].Length));
        }

        var at = Math.Max(runs.FindLastIndex(run => run.Start <= tick), 0);
        var within = Math.Clamp(Math.Floor((tick - runs[at].Start) / runs[at].Length), 0, runs[at].Count - 1);
        return (runs.Take(at).Sum(run => run.Count) + within, runs[at].Start + (within * runs[at].Length));
    }

    private string Fill(string template, (decimal Index, decimal Time) place) =>
        Identifier()
            .Replace(
                template,
                found =>
                {
                    decimal? number = found.Groups[1].Value switch
                    {
                        "Number" => (Number("startNumber") ?? 1) + place.Index,
                        "Time" => place.Time,
                        "Bandwidth" => representation.Number("bandwidth"),
                        _ => null,
                    };
                    var format =
                        (found.Groups[3].Value is "x" or "X" ? found.Groups[3].Value : "D") + found.Groups[2].Value;
                    return number is { } value ? ((Int128)value).ToString(format, CultureInfo.InvariantCulture)
                        : found.Value == "$$" ? "$"
                        : found.Groups[1].Value == "RepresentationID"
                            ? MediaUrl.Shorten(representation.Text("id") ?? "")
                        : found.Value;
                },
                count: 32
            );

    private Part PartOf(string? reference, string? range)
    {
        var url = manifest.Url;
        var bases = representation
            .AncestorsAndSelf()
            .Reverse()
            .Select(level => level.Children("BaseURL").FirstOrDefault()?.Value.Trim());
        foreach (var step in bases.Append(reference).Where(each => !string.IsNullOrEmpty(each)))
        {
            url = Uri.TryCreate(url, step, out var next)
                ? next
                : throw new UnplayableException(
                    manifest.Url,
                    "lists an address that is no URL.",
                    MediaFailure.DashManifest
                );
        }

        return range?.Split('-') is [var first, var last] && HlsPlaylist.Number(first) is { } from
            ? new(url, (long)from, HlsPlaylist.Number(last) - from + 1 is > 0 and var length ? (long)length : null)
            : new(url);
    }

    /// <summary>Segments of one length, in the representation's ticks.</summary>
    private sealed record Run(decimal Start, decimal Length, decimal Count)
    {
        public decimal End => Start + (Length * Count);
    }
}
