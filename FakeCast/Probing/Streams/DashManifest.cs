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
    private const int MaxDepth = 32;

    /// <summary>The time is by the server's clock.</summary>
    public DashManifest(string text, Uri url, DateTimeOffset now)
    {
        Url = url;
        Root = Load(text);
        var elements = Root.Children("Period").ToList();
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
    public double? Age { get; }

    /// <summary>The live period or else the longest, which is the programme if the others are ads.</summary>
    public DashPeriod? Main => Age is { } now ? PeriodAt(now) : Periods.MaxBy(period => period.Duration ?? 0);

    public DashPeriod? PeriodAt(double time) =>
        Periods.FindLast(period => period.Start <= time && period.Element.Children("AdaptationSet").Any())
        ?? Periods.FirstOrDefault();

    public UnplayableException Broken(string complaint) => new(Url, complaint, MediaFailure.DashManifest);

    private XElement Load(string text)
    {
        // A DTD is passed over, so no entity is ever resolved.
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore };
        XmlReader Open() =>
            XmlReader.Create(
                new StringReader(text),
                settings,
                new XmlParserContext(null, new AnyPrefix(), null, default)
            );
        try
        {
            using var scout = Open();
            while (scout.Read())
            {
                if (scout.Depth > MaxDepth)
                    throw new XmlException($"It is nested over {MaxDepth} levels deep.");
            }

            using var reader = Open();
            return XElement.Load(reader);
        }
        catch (XmlException broken)
        {
            throw Broken($"is not a well-formed DASH manifest: {MediaUrl.Shorten(broken.Message)}");
        }
    }

    /// <summary>A TV's own parser does not ask that prefixes are declared.</summary>
    private sealed class AnyPrefix() : XmlNamespaceManager(new NameTable())
    {
        public override string LookupNamespace(string prefix) => base.LookupNamespace(prefix) ?? prefix;
    }
}

/// <summary>Reads a manifest's elements in any namespace. A value that makes no sense counts as absent.</summary>
internal static class DashXml
{
    public static IEnumerable<XElement> Children(this XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName == name);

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
