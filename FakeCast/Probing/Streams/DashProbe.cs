using System.Buffers.Text;
using System.Xml.Linq;

namespace CastAcceptance.FakeCast;

/// <summary>Follows a DASH stream from its manifest down to its first segments.</summary>
internal sealed class DashProbe(Probe probe, DashManifest manifest)
{
    private const int MaxRepresentations = 200;
    private const int MaxSounds = 8;

    private enum Kind
    {
        Picture,
        Sound,
        Text,
        Other,
    }

    public async Task ReadAsync()
    {
        var period = manifest.Main
            ?? throw new UnplayableException(manifest.Url, "lists no Period.", MediaFailure.DashNoPeriods);
        if (FaultIn(period) is { } fault)
            throw manifest.Broken(fault);
        var tracks = Representations(period, Kind.Sound, Kind.Text)
            .Select(each => new StreamTrack(
                KindOf(each) == Kind.Sound ? TrackSelection.AudioType : TrackSelection.TextType,
                null,
                each.Parent.Text("lang")
            ));
        probe.Found.Facts = manifest.Timing with { Tracks = [.. tracks.Distinct().Take(StreamTrack.MaxInStream)] };
        if (manifest.Timing.IsLive && !manifest.Root.Elements("Location").Any())
            probe.Found.Lasting.Enqueue(manifest.Url);

        var pictures = Representations(period, Kind.Picture).Select(each => Choice(period, each)).ToList();
        var sounds = Representations(period, Kind.Sound)
            .DistinctBy(each => Inherited(each, "codecs"))
            .Take(MaxSounds)
            .Select(each => Choice(period, each))
            .ToList();
        Variant[] variants =
            pictures.Count == 0 || sounds.Count == 0
                ? [.. pictures, .. sounds]
                : [.. pictures.SelectMany(picture => sounds.Select(picture.With))];
        var lanes = await VariantProbe.FollowAsync(probe, variants);
        if (lanes is [] or [{ First: null }, ..] && probe.Found.Mixes.Any(probe.Tv.CanPlay))
        {
            probe.Found.Warn(
                MediaRisk.NotChecked,
                manifest.Url,
                "gives no segment that we can work out, so its media was not checked."
            );
        }

        if (Representations(period, Kind.Text).FirstOrDefault() is { } text)
        {
            await SegmentProbe.ReachSubtitlesAsync(probe, () =>
                Task.FromResult(new DashSegments(manifest, period, text).First)
            );
        }
    }

    private static string? Inherited(XElement representation, string name) =>
        representation.Text(name) ?? representation.Parent.Text(name);

    private static Kind KindOf(XElement representation) =>
        (representation.Parent.Text("contentType") ?? Inherited(representation, "mimeType"))?.Split('/')[0] switch
        {
            "video" => Kind.Picture,
            "audio" => Kind.Sound,
            "text" or "application" => Kind.Text,
            _ => Kind.Other,
        };

    /// <summary>Sets with the main role come first. A player leaves out those with an essential property other than of colour.</summary>
    private static IEnumerable<XElement> Representations(DashPeriod period, params Kind[] kinds) =>
        period
            .Element.Elements("AdaptationSet")
            .Where(set =>
                set.Elements("EssentialProperty")
                    .All(each =>
                        each.Text("schemeIdUri")?.StartsWith("urn:mpeg:mpegB:cicp:", StringComparison.Ordinal) == true
                    )
            )
            .OrderByDescending(set => set.Elements("Role").Any(role => role.Text("value") == "main"))
            .SelectMany(set => set.Elements("Representation"))
            .Where(each => kinds.Contains(KindOf(each)))
            .Take(MaxRepresentations);

    private static Codec SizeOf(XElement representation)
    {
        var rate = Inherited(representation, "frameRate")?.Split('/').Select(Invariant.Number).ToList();
        var frameRate = rate is [_, > 0] ? rate[0] / rate[1] : rate?[0];
        return Codec.Size(Inherited(representation, "width"), Inherited(representation, "height"), frameRate);
    }

    private static IReadOnlyList<Codec> CodecsOf(XElement choice) =>
        CodecList.Read(Inherited(choice, "codecs"), SizeOf(choice), KindOf(choice) == Kind.Picture);

    /// <summary>PlayReady may name it inside its header, which is XML in UTF-16 and base 64.</summary>
    private static bool NamesLicenceServer(XElement detail) =>
        detail.Name.LocalName == "pro"
            ? Base64.IsValid(detail.Value)
                && Convert.FromBase64String(detail.Value).AsSpan().IndexOf(Encoding.Unicode.GetBytes("<LA_URL>")) >= 0
            : detail.Name.LocalName.Equals("laurl", StringComparison.OrdinalIgnoreCase);

    /// <summary>Where the main period's first timeline ends.</summary>
    private static (double Seconds, string Mark)? EdgeOf(DashManifest live) =>
        live is { Age: not null, Main: { } period }
        && Representations(period, Kind.Picture, Kind.Sound).FirstOrDefault() is { } first
        && new DashSegments(live, period, first).ListedEdge is var (seconds, end)
            ? (seconds, $"{live.Periods[^1].Start} {end}")
            : null;

    private string? FaultIn(DashPeriod period)
    {
        var kinds = Representations(period, Kind.Picture, Kind.Sound).GroupBy(KindOf).ToList();
        var isElsewhere = period
            .Element.Attributes()
            .Any(each => each.Name.LocalName.EndsWith("href", StringComparison.Ordinal));
        return kinds is [] && !isElsewhere
                ? "lists no picture or sound that a TV would use. It passes over a set with an EssentialProperty that it does not know."
            : kinds.Exists(kind =>
                kind.All(each => Inherited(each, "codecs") is null || Inherited(each, "mimeType") is null)
            )
                ? "does not give both codecs and mimeType for its picture and its sound, and a TV demands them."
            : manifest.Timing.Duration is null && !isElsewhere
                ? "is not live and gives no length, so a TV never starts it. Add mediaPresentationDuration."
            : manifest.Age < 0 && EdgeOf(manifest) is null
                ? $"is live, and by the clock it begins only in {Timecode.Format(-manifest.Age.Value)}. Check its availabilityStartTime and the server's clock, or name a clock in UTCTiming."
            : null;
    }

    private Variant Choice(DashPeriod period, XElement representation) =>
        new(
            CodecsOf(representation),
            SizeOf(representation),
            (double)(representation.Number("bandwidth") ?? 0),
            [new(() => FollowAsync(period, representation))]
        );

    private async Task<Lane> FollowAsync(DashPeriod period, XElement representation)
    {
        XElement[] levels = [representation, representation.Parent!];
        foreach (var protection in levels.Elements("ContentProtection").Where(each => !DashSegments.IsAes(each)))
        {
            var system = DrmSystems.Named(protection.Text("schemeIdUri") ?? "");
            probe.Found.Drm.Add(system);
            probe.Found.NamesLicenceServer |=
                system != DrmSystem.FairPlay && protection.Elements().Any(NamesLicenceServer);
        }

        // Locals, because the lane outlives the probe.
        var (whole, tv, url) = (manifest, probe.Tv, manifest.Url);
        Segment? At(double time)
        {
            var then = whole.PeriodAt(time)!;
            var chosen =
                then == period
                    ? representation
                    : Representations(then, KindOf(representation))
                        .FirstOrDefault(each => Mix.Of(CodecsOf(each)).All(tv.CanPlay));
            return chosen is null ? null : new DashSegments(whole, then, chosen).At(time);
        }

        string MarkOf(string text) => EdgeOf(new(text, url, DateTimeOffset.UtcNow))?.Mark ?? "";
        var first = new DashSegments(manifest, period, representation).First;
        var lane = new Lane(first, manifest.Timing.IsLive ? _ => null : At) { Timing = manifest.Timing };
        if (manifest.Root.Seconds("minimumUpdatePeriod") is { } update && EdgeOf(manifest) is var (seconds, mark))
            lane = lane with { Edge = new(url, Math.Max(seconds, update), mark, MarkOf) };
        return await SegmentProbe.ReadAsync(probe, lane);
    }
}
