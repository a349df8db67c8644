namespace CastAcceptance.Support;

/// <summary>The video that a page plays by itself.</summary>
internal sealed class LocalVideo(
    Tab tab,
    PageControls controls,
    PageClock clock,
    PageExpectations expect,
    PlayerUnderTest player,
    CastTraffic traffic,
    Waiter waiter
)
{
    public const string Stalled = "The stream stalled";
    private const int MostAds = 6;
    private const int MostEarlyPresses = 2;

    /// <summary>Whether the page only drives the TV, so that all that concerns its own video is waived.</summary>
    public bool IsWaived => player.Abilities.HasNoVideo;

    /// <summary>
    /// Every video and audio element, the likeliest to be the programme first. A backdrop counts only if there is
    /// nothing else.
    /// </summary>
    public static async Task<IReadOnlyList<LocalMedia>> ReadAllAsync(Tab tab)
    {
        var all = await tab.GatherAsync<LocalMedia>("media");
        return
        [
            .. all.Where(media => !media.IsDecoration || all.All(each => each.IsDecoration))
                .OrderByDescending(media => media.HasMetadata)
                .ThenByDescending(media => media.Area),
        ];
    }

    public Task<IReadOnlyList<LocalMedia>> ReadAllAsync() => ReadAllAsync(tab);

    public static async Task<LocalMedia?> ReadMainAsync(Tab tab) =>
        await ReadAllAsync(tab) is [var main, ..] ? main : null;

    public Task<LocalMedia?> ReadMainAsync() => ReadMainAsync(tab);

    /// <summary>The programme's length, once the video has that, or else as the trial visit saw it.</summary>
    public async Task<TimeSpan?> ReadLengthAsync()
    {
        await waiter.HappensSoonAsync(async () => await ReadMainAsync() is not { HasMetadata: false, IsLoading: true });
        return ((await ReadMainAsync())?.Duration ?? player.Abilities.OwnLength) is { } seconds
            ? TimeSpan.FromSeconds(seconds)
            : null;
    }

    /// <summary>Each request so far for an HLS or DASH manifest, which a video's blob address does not tell.</summary>
    public Task<IReadOnlyList<string>> ReadManifestsAsync() => tab.GatherAsync<string>("manifests");

    /// <summary>What a viewer looks at: the largest video, or one of much the same size that runs, as an ad in front of it does.</summary>
    public static async Task<LocalMedia?> ReadFrontAsync(Tab tab)
    {
        var all = (await tab.GatherAsync<LocalMedia>("media"))
            .Where(media => media.IsVideo)
            .OrderByDescending(video => video.Area)
            .ToList();
        return all.Find(video => video.IsRunning && video.Area >= all[0].Area / 2) ?? all.FirstOrDefault();
    }

    public Expectation<IReadOnlyList<LocalMedia>> Expect(
        string failure,
        string expected,
        Func<IReadOnlyList<LocalMedia>, bool> holds,
        string? advice = null
    ) =>
        expect.That(
            failure,
            expected,
            ReadAllAsync,
            holds,
            all => all.Count == 0 ? "no video or audio element" : string.Join("; ", all.Take(3)),
            advice
        );

    /// <summary>Plays, pauses, seeks or subtitles it, as the browser's own controls would.</summary>
    public async Task OperateAsync(string action, double position = 0)
    {
        if (await ReadMainAsync() is { } main)
            await tab.RunInEachFrameAsync("operate", new Operation(main.Source, action, position));
    }

    public async Task PlayAsync()
    {
        if (IsWaived)
            return;
        var isNative =
            player is { IsUnfamiliar: true, Abilities.ControlsLocalVideo: false }
            && await ReadMainAsync() is { } main
            && (main.HasControls || (main.Position > 0 && !await controls.CanReachAsync(PlayerControl.Play)));
        await (
            isNative || !controls.Has(PlayerControl.Play)
                ? OperateAsync("play")
                : controls.PressAsync(PlayerControl.Play)
        );
    }

    /// <summary>
    /// Presses what starts it, and presses again if that came before the player was ready. After a session a lost press
    /// may be casting's doing, so there is only one.
    /// </summary>
    public async Task StartAsync(Func<Task> press)
    {
        for (var early = 0; ; early++)
        {
            var before = await ReadMainAsync();
            await press();
            if (early == MostEarlyPresses || traffic.HasHadSession)
                return;

            IReadOnlyList<LocalMedia> all = [];
            await waiter.HappensAsync(async () =>
                (all = await ReadAllAsync()).Any(media => media.IsPlaying)
                || (before is not { HasMetadata: true } && all is [{ HasMetadata: true, IsRunning: false }, ..])
            );

            // A player may have kept the press for later, and a second would then pause it.
            if (all is [{ Error: not null }, ..] || await waiter.HappensSoonAsync(IsAnyRunningAsync))
                return;
            waiter.Events.Add(EventKind.Action, "The video did not start, so the press may have come too early");
        }
    }

    /// <summary>
    /// Starts it, unless it started by itself. Where the stream is at fault, the failure blames that and not the
    /// controls.
    /// </summary>
    public async Task WatchAsync()
    {
        if (IsWaived)
            return;
        try
        {
            if (!await (player.Abilities.Autoplays ? waiter.HappensAsync(IsAnyRunningAsync) : IsAnyRunningAsync()))
                await StartAsync(PlayAsync);
            await waiter.PrepareAsync(
                Expect("did not start its video", "A video playing", all => all.Any(media => media.IsPlaying))
            );
            await WindPreRollAsync();
        }
        catch (CheckFailedException)
        {
            var video = await ReadFrontAsync(tab);
            if (video is not ({ Error: not null } or { IsRunning: true, IsStarved: true }))
                throw;
            var failure = video.Error is null
                ? $"{Stalled} before the video was ready"
                : "The stream could not be played";
            await waiter.FailAsync(new(failure, Waited: null, "A video playing", video.ToString()));
        }
    }

    /// <summary>Gets past an ad of the kind that the trial visit saw.</summary>
    public Task WindPreRollAsync() =>
        player.Abilities.PreRollSeconds is > 0 and var longest
            ? WindAdsAsync((running, _) => Task.FromResult(running.Duration <= longest))
            : Task.CompletedTask;

    /// <summary>Lets each ad's time pass at once, and waits for what plays next.</summary>
    /// <param name="isAd">Judges the media that runs, given all that there are.</param>
    public async Task WindAdsAsync(Func<LocalMedia, IReadOnlyList<LocalMedia>, Task<bool>> isAd)
    {
        for (var count = 0; count < MostAds; count++)
        {
            var all = await ReadAllAsync();
            var ad = all.FirstOrDefault(media => media.IsRunning);
            if (ad is not { Duration: { } length, Loops: false } || !await isAd(ad, all))
                return;
            await tab.RunInEachFrameAsync("operate", new Operation(ad.Source, "wind", 0));
            await clock.SkipAsync(TimeSpan.FromSeconds(length));
            await waiter.HappensAsync(async () =>
                (await ReadAllAsync()).Any(media => media.IsPlaying && media.Source != ad.Source)
            );
        }
    }

    private sealed record Operation(string Source, string Action, double Position);

    private async Task<bool> IsAnyRunningAsync() => (await ReadAllAsync()).Any(media => media.IsRunning);
}
