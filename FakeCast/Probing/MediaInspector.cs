namespace CastAcceptance.FakeCast;

/// <summary>Decides whether a device could play a LOAD: its stream, its subtitles, its artwork and its ads.</summary>
internal sealed class MediaInspector(MediaCatalog catalog, PlayingTv tv, JsonObject load)
{
    /// <summary>Of subtitle tracks, and again of ads. The rest are taken on trust.</summary>
    private const int MaxExtras = 32;
    private const double AssumedLiveWindow = 1800;

    private readonly JsonObject media = load.Object("media") ?? [];

    /// <summary>Whether a stream with no content type is taken to come with the right one, as when no sender is involved.</summary>
    public bool AssumesType { get; init; }

    private IEnumerable<JsonObject> Clips =>
        media.Objects("breakClips").Where(clip => clip.Url() is not null).DistinctBy(clip => clip.Url());

    /// <summary>The verdict, or null if it takes <see cref="FetchAsync"/>.</summary>
    public Inspection? WithoutFetching()
    {
        if (Offline(media) is not { } verdict || BorrowsLength(verdict))
            return null;

        var declaredClips = Clips.Where(clip => catalog.Find(clip.Url()!) is not null);
        return verdict with
        {
            Url = media.Url(),
            Clips = declaredClips.ToDictionary(clip => clip.Url()!, clip => Offline(clip)!),
        };
    }

    public async Task<Inspection> FetchAsync(CancellationToken cancellation)
    {
        if (Offline(media) is { } byId && BorrowsLength(byId))
            return byId with { Url = media.Url(), Facts = new((await catalog.BorrowLength!())?.TotalSeconds) };
        var content = ProbeAsync(media, load.Number("currentTime"), cancellation);
        var clips = Task.WhenAll(Clips.Take(MaxExtras).Select(clip => ProbeAsync(clip, null, cancellation)));
        var artwork = CheckArtworkAsync(cancellation);
        var files = SubtitleProbe
            .SideLoaded(media)
            .Take(MaxExtras)
            .Select(track => new SubtitleProbe(track.Text("trackContentId")!))
            .ToList();
        var subtitles = await Task.WhenAll(
            files.Select(file => catalog.Probes.RunAsync(file, tv, file.ReadAsync, cancellation))
        );

        // A TV plays on with no cues when a subtitle file fails.
        List<(string? Address, string Why)> bad =
        [
            .. files
                .Zip(subtitles)
                .Where(each => each.Second.Failure is not null)
                .Select(each => (each.First.Address, each.Second.Failure!.Why)),
        ];
        var verdict = await content;
        var warnings = verdict.Warnings.Concat(subtitles.SelectMany(found => found.Warnings));
        return verdict with
        {
            Notes = [.. bad.Select(each => $"could not show these subtitles: {each.Why}")],
            BadSubtitles = [.. bad, .. verdict.BadSubtitles],
            Warnings = verdict.Failure is null ? [.. warnings, .. await artwork] : [],
            Clips = (await clips).ToDictionary(clip => clip.Url!),
        };
    }

    /// <summary>Fills what could not be found with what the sender said.</summary>
    private static MediaFacts Complete(MediaFacts found, JsonObject described, double? liveWindow = null) =>
        found is not { Duration: null, IsLive: false } ? found
        : described.IsLive() ? found with { IsLive = true, Duration = liveWindow }
        : found with { Duration = described.Number("duration") is > 0 and var duration ? duration : null };

    private static Inspection Declared(MediaDeclaration declaration, JsonObject described)
    {
        var length = declaration.LiveWindow ?? declaration.Duration;
        var facts = new MediaFacts(length?.TotalSeconds) { IsLive = declaration.LiveWindow is not null };
        return new(Complete(facts, described, AssumedLiveWindow))
        {
            LoadTime = declaration.LoadTime,
            Failure = declaration.IsBroken ? new("the test declared this media to be broken.") : null,
        };
    }

    private bool BorrowsLength(Inspection verdict) =>
        catalog.BorrowLength is not null
        && IsId(media)
        && verdict is { Failure: null, Facts: { Duration: null, IsLive: false } };

    private bool IsId(JsonObject described) =>
        tv.IsStandIn
        && (
            described.Url() is { } url
                ? catalog.Find(url) is null
                    && MediaUrl.Parse(url) is null
                    && !MediaUrl.IsInline(url)
                    && MediaUrl.LooksLikeId(url)
                : described.HasEntity()
        );

    private Inspection? Offline(JsonObject described)
    {
        if (IsId(described))
        {
            var note = $"assumes that the real app \"{tv.AppId}\" would resolve this content id, which is not a URL";
            return Declared(new(), described) with { Notes = [note] };
        }
        if (described.Url() is not { } url)
        {
            return Inspection.Failed(
                new("the item has neither a contentId nor a contentUrl.", MediaFailure.LoadFailed)
            );
        }
        if (catalog.Find(url) is { } declaration)
            return Declared(declaration, described);
        if (!catalog.IsStrict || MediaUrl.IsInline(url))
            return Declared(new(), described);
        return MediaUrl.Parse(url) is null ? Inspection.Failed(new(MediaUrl.Complaint(url))) : null;
    }

    private async Task<MediaWarning[]> CheckArtworkAsync(CancellationToken cancellation)
    {
        if (media.Object("metadata").Objects("images").FirstOrDefault().Text("url") is not { Length: > 0 } address)
            return [];
        var probe = new ArtworkProbe(address);
        var found = await catalog.Probes.RunAsync(probe, tv, probe.ReadAsync, cancellation, ArtworkProbe.Patience);
        return found.Failure is { } failure
            ? [new(MediaRisk.Artwork, address.Split('?')[0], $"The TV shows no artwork: {failure.Why}")]
            : [];
    }

    private async Task<Inspection> ProbeAsync(JsonObject described, double? startTime, CancellationToken cancellation)
    {
        if (Offline(described) is { } known)
            return known with { Url = described.Url() };

        var url = MediaUrl.Parse(described.Url()!)!;
        var contentType = described.Text("contentType") ?? (AssumesType ? null : "");
        var probe = new StreamProbe(url, contentType, SubtitleProbe.SideLoaded(described).Any(SubtitleProbe.IsWebVtt));
        var found = await catalog.Probes.RunAsync(probe, tv, probe.ReadAsync, cancellation);
        var (facts, verdict) = (Complete(found.Facts, described), new StreamVerdict(url, found, tv, described));
        var seeking = new SeekProbe(catalog.Probes, tv, found);
        var failure = verdict.Failure;
        var start = startTime < 0 ? facts.Duration + startTime : startTime;
        if (failure is null && seeking.To(Math.Max(start ?? 0, 0)) is { } fetch)
            failure = await fetch(cancellation);

        return new(facts)
        {
            Url = described.Url(),
            Failure = failure,
            Models = failure is null || failure == verdict.CodecFailure ? verdict.Models : [],
            BadSubtitles = found.SubtitleProblem is { } why ? [(null, why)] : [],
            Warnings = [.. verdict.Warnings(facts, DateTimeOffset.UtcNow, catalog.Probes.IsStubbed)],
            Seeking = seeking.To,
            Stall = failure is null ? catalog.Probes.WatchAsync(found.Edge) : null,
        };
    }
}
