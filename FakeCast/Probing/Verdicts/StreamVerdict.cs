namespace CastAcceptance.FakeCast;

/// <summary>Holds what was found of a stream against a TV, and against what the sender told it.</summary>
internal sealed class StreamVerdict(Uri url, ProbeResult found, PlayingTv tv, JsonObject media)
{
    /// <summary>A live programme has no end, so its URLs are asked to last this long.</summary>
    private static readonly TimeSpan LiveSitting = TimeSpan.FromHours(1);

    private const string DeclareFormat =
        "Set hlsSegmentFormat and hlsVideoSegmentFormat to \"fmp4\" in the media information.";

    public IReadOnlyList<ModelVerdict> Models { get; } =
        found.Mixes.Count == 0 ? [] : [.. DeviceModel.All.Select(model => model.Judge(found.Mixes))];

    public MediaFailure? Failure => DrmFailure() ?? found.Failure ?? CodecFailure ?? FormatFailure;

    public MediaFailure? CodecFailure =>
        Models.Count == 0 || Considered.Any(each => each.Plays)
            ? null
            : Fail(
                $"is {found.Mixes.MinBy(mix => mix.Cost)}, which {(tv.Model is null ? "no Cast device plays. Even the" : "this device cannot play. The")} {Strongest.Model.Name} has {Strongest.Limit}. Offer H.264 High at 1080p30 or less, with AAC sound.",
                MediaFailure.SourceNotSupported
            );

    private IEnumerable<ModelVerdict> Considered => Models.Where(each => tv.Model is null || each.Model == tv.Model);

    private string Systems =>
        found.Drm.Except([DrmSystem.Unnamed]).Order().ToList() is { Count: > 0 } named
            ? string.Join(" and ", named)
            : "a system that it does not name";

    private bool LacksFormat => found.HasMp4Segments && !IsFmp4("hlsSegmentFormat") && !IsFmp4("hlsVideoSegmentFormat");

    private string? Unread =>
        found.Mixes.SelectMany(mix => new[] { mix.Picture, mix.Sound }).FirstOrDefault(codec => codec?.IsKnown == false)
            is { } codec
            ? $"the codec {codec.Name}, which we do not know"
        : found.Mixes.Any(mix => mix.Picture is { Profile: null, Width: null })
            ? "a picture whose profile and size we could not read"
        : found is { Mixes: [], Facts.Category: not "IMAGE" }
        && !found.Warnings.Any(each => each.Risk == MediaRisk.NotChecked)
            ? "a format that we cannot read"
        : null;

    private ModelVerdict Strongest => Considered.OrderBy(each => each.Model.Decoders.Length).Last();

    private MediaFailure? FormatFailure =>
        LacksFormat && tv.HlsPlayer == HlsPlayer.Mpl
            ? Fail(
                $"has fMP4 segments, and the TV expects MPEG-TS unless it is told otherwise. {DeclareFormat}",
                MediaFailure.HlsInvalidSegment
            )
            : null;

    public static bool IsOnThisMachine(Uri url) =>
        url.IsLoopback || WebOrigin.IsLoopback(url.Host) || url.Host == $"{IPAddress.Any}";

    /// <summary>For a stream that plays. A stub stands for a server elsewhere, of which it tells nothing.</summary>
    /// <remarks>The facts include what the sender added.</remarks>
    public IEnumerable<MediaWarning> Warnings(MediaFacts facts, DateTimeOffset now, Func<Uri, bool> isStubbed)
    {
        var unable = Considered
            .Where(each => !each.Plays)
            .GroupBy(each => each.Limit, each => each.Model.Name)
            .Select(same => $"{string.Join(", ", same)} ({same.Key})")
            .ToList();
        if (unable.Count > 0)
        {
            yield return new(
                MediaRisk.SomeModels,
                url,
                $"is {found.Mixes.MinBy(mix => mix.Cost)}. These models cannot play that: {string.Join("; ", unable)}. To reach them all, also offer H.264 at 720p30."
            );
        }

        if (Considered.Select(each => each.Chosen).FirstOrDefault(mix => mix?.NeedsPassthrough == true) is { } passed)
        {
            yield return new(
                MediaRisk.Passthrough,
                url,
                $"has only {passed.Sound} sound, which a Cast device passes through undecoded. A TV that cannot decode it stays silent. Also offer AAC."
            );
        }

        if (LacksFormat)
        {
            yield return new(
                MediaRisk.SegmentFormat,
                url,
                $"has fMP4 segments. Today's receivers play them, but one that still uses the older player, MPL, must be told. {DeclareFormat}"
            );
        }

        if (!found.Drm.IsEmpty)
        {
            yield return new(
                MediaRisk.Drm,
                url,
                $"is protected by DRM ({Systems}). We did not check that the receiver asks for a licence, that the licence server grants one, or that the media then decrypts."
            );
        }

        if (Unread is { } what)
            yield return new(MediaRisk.NotChecked, url, $"has {what}, so whether a TV can decode it was not checked.");
        if (Expiring(facts, now) is var (signed, left))
        {
            yield return new(
                MediaRisk.Expiry,
                signed,
                $"is signed to expire in {Minutes(left)}, {(facts.IsLive ? "while the live programme goes on" : $"before the programme's {Minutes(Seconds.ToTime(facts.Duration ?? 0))} are over")}. The page can renew it, but the TV cannot. Sign it for longer."
            );
        }

        // Nobody seeks in an endless file.
        var needsRanges = !facts.IsLive && !found.Visited.Any(isStubbed);
        var probed = found.Warnings.Where(each => needsRanges || each.Risk != MediaRisk.NoRanges);
        var sorted = probed.OrderBy(each => each.Text, StringComparer.Ordinal);

        // One fault of a server or a packager shows in many files.
        foreach (
            var warning in sorted.DistinctBy(each => each.Risk == MediaRisk.NotChecked ? each.Text : each.Risk.Title)
        )
        {
            yield return warning;
        }
        if (found.Visited.FirstOrDefault(each => IsOnThisMachine(each) && !isStubbed(each)) is { } local)
        {
            yield return new(
                MediaRisk.Local,
                local,
                "is on localhost, which for a real TV is the TV itself. Send an address that it can reach."
            );
        }
    }

    private static string Minutes(TimeSpan time) =>
        time.TotalMinutes < 2 ? $"{time.TotalSeconds:0} seconds" : $"{time.TotalMinutes:0} minutes";

    private (Uri, TimeSpan)? Expiring(MediaFacts facts, DateTimeOffset now) =>
        found
            .Lasting.Select(each => (Url: each, Left: SignedUrl.ExpiryOf(each, now) - now))
            .Where(each => each.Left < (facts.IsLive ? LiveSitting : Seconds.ToTime(facts.Duration ?? 0)))
            .Select(each => ((Uri, TimeSpan)?)(each.Url, each.Left!.Value))
            .FirstOrDefault();

    private MediaFailure? DrmFailure()
    {
        if (found.Drm.Except([DrmSystem.Unnamed]).ToList() is [DrmSystem.FairPlay])
        {
            return Fail(
                "is protected by FairPlay DRM alone, which no Cast device has. Send a stream that Widevine protects, to a receiver of your own.",
                MediaFailure.MediaKeys
            );
        }

        if (found.Drm.IsEmpty || !tv.IsDefaultReceiver || found.NamesLicenceServer)
            return null;
        return Fail(
            $"is protected by DRM ({Systems}), and the default receiver cannot be given a licence server. Use a receiver of your own that sets licenseUrl, or send a clear stream.",
            MediaFailure.MediaKeys
        );
    }

    private bool IsFmp4(string field) => "fmp4".Equals(media.Text(field), StringComparison.OrdinalIgnoreCase);

    private MediaFailure Fail(string complaint, int code) => new($"{MediaUrl.Show(url)} {complaint}", code);
}
