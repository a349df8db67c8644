using System.Xml;
using System.Xml.Linq;

namespace CastAcceptance.FakeCast;

/// <summary>A span of a DASH programme. Its times are in seconds.</summary>
internal sealed record DashPeriod(XElement Element, double Start, double? Duration);

/// <summary>A DASH manifest's length, liveness and periods.</summary>
internal sealed class DashManifest
{
    /// <summary>For a live manifest that does not limit how far back a viewer can go.</summary>
    private const double AssumedWindow = 1800;

    public DashManifest(string text, Uri url, DateTimeOffset now)
    {
        Url = url;
        Root = Load(text);
        var elements = Root.Elements("Period").ToList();
        var (total, start) = (Root.Seconds("mediaPresentationDuration"), 0.0);
        foreach (var (index, element) in elements.Index())
        {
            start = element.Seconds("start") ?? start;
            var duration = element.Seconds("duration")
                ?? (index + 1 < elements.Count ? elements[index + 1].Seconds("start") : total) - start;
            Periods.Add(new(element, start, duration));
            start += duration ?? 0;
        }

        var isLive = Root.Text("type") == "dynamic";
        var length = isLive ? Root.Seconds("timeShiftBufferDepth") : total;
        double? sum = start > 0 ? start : null;
        Timing = new(length ?? (isLive ? AssumedWindow : sum)) { IsLive = isLive, IsGrowing = length is null };
        if (isLive)
            Age = (now - (Invariant.Date(Root.Text("availabilityStartTime")) ?? DateTimeOffset.UnixEpoch)).TotalSeconds;
    }

    public Uri Url { get; }

    public XElement Root { get; }

    public List<DashPeriod> Periods { get; } = [];

    public MediaFacts Timing { get; }

    /// <summary>The position of the live edge. Null unless it is live.</summary>
    public double? Age { get; private set; }

    /// <summary>How far behind the live edge a player starts, in seconds.</summary>
    public double Delay => Root.Seconds("suggestedPresentationDelay") ?? (Root.Seconds("minBufferTime") ?? 0) * 1.5;

    /// <summary>The live period or else the longest, which is the programme if the others are ads.</summary>
    public DashPeriod? Main => Age is { } now ? PeriodAt(now) : Periods.MaxBy(period => period.Duration ?? 0);

    /// <summary>A player goes by its own clock, unless the manifest names one.</summary>
    public static async Task<DashManifest> ReadAsync(Probe probe, string text, Uri url)
    {
        var manifest = new DashManifest(text, url, DateTimeOffset.UtcNow);
        if (LooseXml.FaultIn(text) is { } fault)
        {
            probe.Found.Warn(
                MediaRisk.Malformed,
                url,
                $"is not well-formed XML: {fault} A TV reads it all the same, but other players refuse it."
            );
        }
        if (manifest.Age is null)
            return manifest;
        if (manifest.Delay >= manifest.Timing.Duration)
        {
            probe.Found.Warn(
                MediaRisk.Malformed,
                url,
                "asks for a delay that is longer than its timeShiftBufferDepth, so a TV may lose segments before it has played them."
            );
        }
        manifest.Age += (await DashClock.OffsetAsync(probe, manifest)).TotalSeconds;
        return manifest;
    }

    public DashPeriod? PeriodAt(double time) =>
        Periods.FindLast(period => period.Start <= time && period.Element.Elements("AdaptationSet").Any())
        ?? Periods.FirstOrDefault();

    public UnplayableException Broken(string complaint) => new(Url, complaint, MediaFailure.DashManifest);

    private XElement Load(string text)
    {
        try
        {
            return LooseXml.Read(text).Element("MPD") ?? throw Broken("has no MPD element at its top.");
        }
        catch (XmlException broken)
        {
            throw Broken(broken.Message);
        }
    }
}

/// <summary>Reads a manifest's attributes. A value that makes no sense counts as absent.</summary>
internal static class DashXml
{
    public static string? Text(this XElement? element, string name) => element?.Attribute(name)?.Value.Trim();

    public static decimal? Number(this XElement? element, string name) =>
        decimal.TryParse(element.Text(name), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && number is >= -1 and <= ulong.MaxValue
            ? number
            : null;

    public static double? Seconds(this XElement element, string name)
    {
        try
        {
            return element.Text(name) is { } text
                ? Math.Clamp(XmlConvert.ToTimeSpan(text).TotalSeconds, 0, FakeCast.Seconds.Max)
                : null;
        }
        catch (Exception exception) when (exception is FormatException or OverflowException)
        {
            return null;
        }
    }
}
