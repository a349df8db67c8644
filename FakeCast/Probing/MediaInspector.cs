using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>Decides whether a device could play a LOAD: its stream, its subtitles and its ads.</summary>
internal sealed class MediaInspector(MediaCatalog catalog, ReceiverApp app, JsonObject load)
{
    /// <summary>Of subtitle tracks, and again of ads. The rest are taken on trust.</summary>
    private const int MaxExtras = 32;
    private const double AssumedLiveWindow = 1800;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(20);

    private readonly JsonObject media = load.Object("media") ?? [];

    private IEnumerable<JsonObject> Clips =>
        media.Objects("breakClips").Where(clip => clip.Url() is not null).DistinctBy(clip => clip.Url());

    /// <summary>The verdict, or null if it takes <see cref="FetchAsync"/>.</summary>
    public Inspection? WithoutFetching()
    {
        if (Offline(media) is not { } verdict)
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
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(TimeLimit);
        var fetcher = new Fetcher(
            catalog.Http,
            app.AppId == FakeChromecast.DefaultMediaReceiverAppId,
            TimeLimit,
            deadline.Token
        );

        var content = ProbeAsync(fetcher, media);
        var clips = Task.WhenAll(Clips.Take(MaxExtras).Select(clip => ProbeAsync(fetcher, clip)));
        var subtitles = SubtitleProbe
            .SideLoaded(media)
            .Take(MaxExtras)
            .Select(track => SubtitleProbe.CheckAsync(fetcher, track, IsActive(track)));
        var complaints = (await Task.WhenAll(subtitles).ConfigureAwait(false))
            .OfType<SubtitleProbe.Complaint>()
            .ToList();
        var clipVerdicts = await clips.ConfigureAwait(false);
        var verdict = await content.ConfigureAwait(false);
        return verdict with
        {
            Failure = verdict.Failure ?? complaints.Find(complaint => complaint.IsFatal)?.Failure,
            Notes =
            [
                .. complaints
                    .Where(complaint => !complaint.IsFatal)
                    .Select(complaint => $"could not show these subtitles: {complaint.Failure.Why}"),
            ],
            SubtitleProblem = complaints.Find(complaint => !complaint.IsFatal)?.Failure.Why,
            Clips = clipVerdicts.ToDictionary(clip => clip.Url!),
        };
    }

    /// <summary>Fills what could not be found with what the sender said.</summary>
    private static MediaFacts Complete(MediaFacts found, JsonObject described, double? liveWindow = null) =>
        found is not { Duration: null, IsLive: false } ? found
        : described.IsLive() ? found with { IsLive = true, Duration = liveWindow }
        : found with { Duration = described.Number("duration") is > 0 and var duration ? duration : null };

    private static Inspection Declared(MediaDeclaration declaration, JsonObject described)
    {
        var facts = new MediaFacts((declaration.LiveWindow ?? declaration.Duration)?.TotalSeconds)
        {
            IsLive = declaration.LiveWindow is not null,
        };
        return new(Complete(facts, described, AssumedLiveWindow))
        {
            LoadTime = declaration.LoadTime,
            Failure = declaration.IsBroken ? new("the test declared this media to be broken.") : null,
        };
    }

    private bool IsActive(JsonObject track) =>
        TrackSelection.Ids(load.Array("activeTrackIds")).Any(id => id == TrackSelection.Id(track["trackId"]));

    private Inspection? Offline(JsonObject described)
    {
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
        if (MediaUrl.Parse(url) is not null)
            return null;
        if (app.IsStandIn && MediaUrl.LooksLikeId(url))
        {
            return Declared(new(), described) with
            {
                Notes =
                [
                    $"assumes that the real app \"{app.AppId}\" would resolve this content id, which is not a URL",
                ],
            };
        }

        return Inspection.Failed(new(MediaUrl.Complaint(url)));
    }

    private async Task<Inspection> ProbeAsync(Fetcher fetcher, JsonObject described)
    {
        var url = described.Url()!;
        try
        {
            var verdict = Offline(described)
                ?? new(
                    Complete(
                        await StreamProbe.ReadAsync(fetcher, MediaUrl.Parse(url)!, described).ConfigureAwait(false),
                        described
                    )
                );
            return verdict with { Url = url };
        }
        catch (UnplayableException unplayable)
        {
            return Inspection.Failed(unplayable.Failure) with { Url = url };
        }
    }
}
