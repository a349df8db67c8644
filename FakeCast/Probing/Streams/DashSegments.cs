using System.Xml.Linq;

namespace CastAcceptance.FakeCast;

/// <summary>Works out the segments of one DASH representation, from a template, a list or a single file.</summary>
internal sealed partial class DashSegments(DashManifest manifest, DashPeriod period, XElement representation)
{
    private const string AesScheme = "urn:mpeg:dash:sea:2012";
    private const decimal Endless = 1e9m;

    // The nearest first: what a representation does not say, its set or its period does.
    private readonly List<XElement> rules =
    [
        .. representation
            .AncestorsAndSelf()
            .Elements()
            .Where(each => $"{each.Name}" is "SegmentTemplate" or "SegmentList" or "SegmentBase"),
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
        var listed = rules.Select(rule => rule.Elements("SegmentURL").ToList()).FirstOrDefault(list => list.Count > 0);
        var place = Find(Offset + ((decimal)Math.Clamp(time - period.Start, 0, Seconds.Max) * Scale), isLive);
        var init =
            Text("initialization") is { } pattern ? PartOf(Fill(pattern, default), null)
            : Child("Initialization") is { } element ? PartOf(element.Text("sourceURL"), element.Text("range"))
            : null;
        Part? media = null;
        if (listed?[(int)Math.Min(place?.Index ?? 0, listed.Count - 1)] is { } entry)
            media = PartOf(entry.Text("media"), entry.Text("mediaRange"));
        else if (Text("media") is { } template)
            media = place is { } found && !template.Contains("$SubNumber") ? PartOf(Fill(template, found), null) : null;
        else if (representation.Elements("BaseURL").Any())
            media = PartOf(null, init is null ? null : Text("indexRange"));
        return media is null ? null : WithKey(new(media) { Init = init }, place?.Index ?? 0);
    }

    /// <summary>Whether it is a ContentProtection that only names a key to fetch, as HLS has.</summary>
    public static bool IsAes(XElement protection) => protection.Text("schemeIdUri") == AesScheme;

    [GeneratedRegex(@"\$(\w{0,20})(?:%0?(\d{0,2})([diuxX]))?\$")]
    private static partial Regex Identifier();

    private string? Text(string name) =>
        rules.Select(rule => rule.Text(name)).FirstOrDefault(value => value is not null);

    private decimal? Number(string name) =>
        rules.Select(rule => rule.Number(name)).FirstOrDefault(value => value is not null);

    private XElement? Child(string name) => rules.SelectMany(rule => rule.Elements(name)).FirstOrDefault();

    private Segment WithKey(Segment segment, decimal index)
    {
        var protection = representation.AncestorsAndSelf().Elements("ContentProtection").FirstOrDefault(IsAes);
        var crypto = protection?.Elements().FirstOrDefault(each => each.Name.LocalName == "CryptoPeriod");
        return crypto.Text("keyUriTemplate") is { } key
            ? segment with
            {
                Key = PartOf(key, null).Url,
                Vector = Invariant.Hex(crypto.Text("IV")) ?? (UInt128)(Math.Max(Number("startNumber") ?? 1, 0) + index),
            }
            : segment;
    }

    private IEnumerable<Run> Runs()
    {
        var ticks = (decimal?)period.Duration * Scale;
        if (Child("SegmentTimeline") is not { } timeline)
        {
            // A last, short segment may be missing from one of the tracks, so it is not counted.
            if (Number("duration") is >= 0.001m and var length)
            {
                var numbered = Number("endNumber") - (Number("startNumber") ?? 1) + 1;
                var count = Math.Min(Math.Floor(ticks / length ?? Endless * Endless), numbered ?? decimal.MaxValue);
                var most = Math.Min(Endless * Endless, 1e27m / Math.Max(length, 1));
                yield return new(Offset, length, Math.Clamp(count, 1, most));
            }

            yield break;
        }

        decimal start = 0;
        foreach (var step in timeline.Elements("S").Where(step => step.Number("d") >= 1))
        {
            (start, var length) = (step.Number("t") ?? Math.Min(start, ulong.MaxValue), step.Number("d")!.Value);
            var until =
                step.Number("r") < 0
                    ? step.ElementsAfterSelf().FirstOrDefault().Number("t") ?? Offset + ticks ?? decimal.MaxValue / 2
                    : (decimal?)null;
            var count = Math.Floor((until - start) / length ?? (step.Number("r") ?? 0) + 1);
            var run = new Run(start, length, Math.Clamp(count, 1, Endless));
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
            // A timeline is taken at its word, whatever the clock says.
            var edge = ListedEdge?.End ?? Math.Min(tick - runs[^1].Length, runs[^1].End);
            var window = (decimal)(manifest.Timing.Duration ?? 0) * Scale;
            tick = edge - Math.Min((decimal)manifest.Delay * Scale, Math.Max(window - (2 * runs[^1].Length), 0));
        }

        var at = Math.Max(runs.FindLastIndex(run => run.Start <= tick), 0);
        var within = Math.Clamp(Math.Floor((tick - runs[at].Start) / runs[at].Length), 0, runs[at].Count - 1);
        return (runs.Take(at).Sum(run => run.Count) + within, runs[at].Start + (within * runs[at].Length));
    }

    private string Fill(string template, (decimal Index, decimal Time) place) =>
        Identifier().Replace(template, found => ValueOf(found, place), count: 32);

    private string ValueOf(Match identifier, (decimal Index, decimal Time) place)
    {
        var (name, width, radix) = (identifier.Groups[1].Value, identifier.Groups[2].Value, identifier.Groups[3].Value);
        string Format(decimal number) =>
            ((Int128)number).ToString((radix is "x" or "X" ? radix : "D") + width, CultureInfo.InvariantCulture);
        return name switch
        {
            "Number" => Format((Number("startNumber") ?? 1) + place.Index),
            "Time" => Format(place.Time),
            "Bandwidth" when representation.Number("bandwidth") is { } bandwidth => Format(bandwidth),
            "RepresentationID" => MediaUrl.Shorten(representation.Text("id") ?? ""),
            _ => identifier.Value == "$$" ? "$" : identifier.Value,
        };
    }

    private Part PartOf(string? reference, string? range)
    {
        IEnumerable<Uri> places = [manifest.Url];
        var bases = representation
            .AncestorsAndSelf()
            .Reverse()
            .Select(level => level.Elements("BaseURL").Select(each => each.Value.Trim()));
        foreach (var choices in bases.Append([reference ?? ""]))
        {
            var steps = choices.Take(PlayerRequest.Attempts).DefaultIfEmpty("");
            places = [.. places.SelectMany(_ => steps, Resolve).Take(PlayerRequest.Attempts)];
        }

        return range?.Split('-') is [var first, var last] && Invariant.Number(first) is { } from
            ? Part.At(places, (long)from, Invariant.Number(last) - from + 1 is > 0 and var length ? (long)length : null)
            : Part.At(places);
    }

    private Uri Resolve(Uri from, string step) =>
        step == "" ? from : WrittenUrl.Resolve(from, step) ?? throw manifest.Broken("lists an address that is no URL.");

    /// <summary>Segments of one length, in the representation's ticks.</summary>
    private sealed record Run(decimal Start, decimal Length, decimal Count)
    {
        public decimal End => Start + (Length * Count);
    }
}
