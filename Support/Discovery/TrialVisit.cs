namespace CastAcceptance.Support;

/// <summary>
/// Plays and then casts once before the ready-made suite runs, to complete the profile and to learn how the player is
/// built and how far it gets.
/// </summary>
internal sealed partial class TrialVisit(PlayerPage page, DeviceHandle tv, ControlFinder finder, HeldWrites? writes)
{
    private readonly AbilityProbe probe = new(page, page.Player, page.Waiter);
    private readonly PlayerUnderTest player = page.Player;
    private readonly CastTraffic traffic = page.Devices.Traffic;
    private readonly Waiter waiter = page.Waiter;
    private PageAbilities abilities = new() { Reached = TrialProgress.NoDialog };

    public async Task<PageAbilities> RunAsync()
    {
        var clock = Stopwatch.StartNew();
        await page.Navigation.VisitAsync();
        player.AllowFor(abilities);
        waiter.EndEarlyWhenIdle(clock.Elapsed);
        try
        {
            await PlayAsync(clock);
            if (!abilities.HasNoVideo)
                writes?.NoteLocalPlayback();
            await CastAsync();
        }
        catch (CheckFailedException failure)
        {
            abilities = abilities with { StopReason = failure.Message };
        }

        var asked = traffic.WantedSource;
        return abilities with
        {
            AppId = asked?.AppId ?? abilities.AppId,
            RejoinsByItself = asked?.AutoJoinPolicy is "origin_scoped" or "tab_and_origin_scoped",
        };
    }

    private async Task PlayAsync(Stopwatch clock)
    {
        await page.Navigation.ClickFirstAsync();
        await finder.ArriveAsync();
        abilities = abilities with { Startup = clock.Elapsed };
        var autoplays = await waiter.HappensSoonAsync(async () =>
            await page.Video.ReadMainAsync() is { IsRunning: true }
        );
        player.AllowFor(abilities = abilities with { HasNoVideo = await HasNoVideoAsync() });
        await page.Video.WatchAsync();
        abilities = abilities with { HasPlayed = true };
        var ads = await new PreRoll(page, waiter).SitOutAsync(async () =>
        {
            await finder.LookAsync(Stage.Playing);
            return await page.Controls.IsInReachAsync(PlayerControl.Cast)
                || await page.Controls.IsInReachAsync(PlayerControl.Pause);
        });
        abilities = abilities with { PreRollSeconds = ads };
        if (!await finder.AwaitCastButtonAsync() && !traffic.HasFetchedSdk)
            throw new CheckFailedException("The video played, and no Cast button appeared.");
        player.AllowFor(
            abilities = abilities with { ControlsLocalVideo = !abilities.HasNoVideo && await finder.TryPausingAsync() }
        );
        await finder.TryMutingAsync();
        var found = await probe.LookAsync();
        if (found[Ability.Volume] && !found[Ability.VolumeValue] && !abilities.HasNoVideo)
            found[Ability.VolumeValue] = await probe.HasVolumeFillAsync();
        await page.Video.WatchAsync();

        var usualErrors = page.Log.Exceptions.Where(error =>
            !AboutCasting().IsMatch(error.Split(" (http")[0].Split('\n')[0])
        );
        abilities = abilities with
        {
            Autoplays = autoplays,
            UsualErrors = [.. usualErrors],
            OwnLength = (await page.Video.ReadMainAsync())?.Duration,
            Local = abilities.Local.SetItems(found),
            HasTextTracks = await page.Video.ReadMainAsync() is { TextTracks.Count: > 0 },
        };
    }

    // A podcast, a broadcast and a forecast are not.
    [GeneratedRegex("(?<![a-z])[Cc]ast|Cast|CAST|(?i:chromecast)")]
    private static partial Regex AboutCasting();

    // Some players make their video only when Play is pressed.
    private async Task<bool> HasNoVideoAsync()
    {
        async Task<bool> HasOneAsync() => await page.Video.ReadMainAsync() is not null;
        if (await HasOneAsync() || !await page.Controls.CanReachAsync(PlayerControl.Cast))
            return false;
        if (await page.Controls.IsInReachAsync(PlayerControl.Play))
            await page.Controls.TryPressAsync(PlayerControl.Play);
        if (await waiter.HappensAsync(HasOneAsync))
        {
            await waiter.HappensSoonAsync(async () => await page.Video.ReadMainAsync() is { IsRunning: true });
            return false;
        }

        await page.Navigation.ReloadAsync();
        return true;
    }

    private async Task CastAsync()
    {
        // A button that is there before the SDK may mean to fetch it, or may only be early.
        var isLazy =
            !traffic.HasFetchedSdk
            && await page.Controls.CanReachAsync(PlayerControl.Cast)
            && !await waiter.HappensSoonAsync(() => traffic.HasFetchedSdk);
        player.AllowFor(
            abilities = abilities with { LoadsSdkOnPress = isLazy || !await page.Casting.AwaitDevicesAsync() }
        );
        await page.Clock.PaceAsync();
        await page.Casting.PickAsync(tv);

        abilities = abilities with { Reached = TrialProgress.NothingPlays };
        await waiter.HappensAsync(() => tv.HasBeenSentMedia);
        await finder.LookAsync(Stage.Casting);
        abilities = abilities with { Channels = traffic.CustomChannels };
        var isDeclared =
            player.Profile.OwnProtocol is { } own
            && abilities.Channels.Any(name => name.StartsWith(own, StringComparison.Ordinal));
        if (
            tv is { Hosted: null, HasBeenSentMedia: false, State.App: not null }
            && (isDeclared || traffic.OrdersPlayback)
        )
        {
            abilities = abilities with { Reached = TrialProgress.Plays, SpeaksOwnProtocol = true };
            return;
        }

        await tv.AwaitPlayingAsync(mayLoadPaused: true);
        var loadsPaused = !await waiter.HappensAsync(() => tv.State.PlayerState != PlayerState.Paused);
        if (loadsPaused)
            await tv.Player.PressAsync(RemoteKey.Play);
        if (tv.Hosted is not null)
            await tv.PlayOutAdsAsync();
        abilities = abilities with
        {
            Reached = TrialProgress.Plays,
            LoadsPaused = loadsPaused,
            SpeaksOwnProtocol = !tv.Loads.Any(),
            LiveUrl = IsLive(tv.State, page.Casting.VideoBefore) ? tv.State.Url : null,
            SendsAds = tv.State.HasAdBreaks,
            CastProgramme = tv.Player.Programme.ToString(),
            CastsLocalSource =
                StreamAddress.Of(tv.State.Url) is { } address
                && (await page.Video.ReadManifestsAsync())
                    .Append((await page.Video.ReadMainAsync())?.Source)
                    .Select(StreamAddress.Of)
                    .Contains(address),
        };
        await TryTheControlsAsync();
    }

    // The page's word is not taken where both it and the TV can see the programme's end.
    private static bool IsLive(DeviceState state, LocalMedia? own) =>
        state.IsLive && (state.Duration is null || own is not { Duration: not null, Loops: false });

    private async Task TryTheControlsAsync()
    {
        await tv.PlayOutAdsAsync();
        await finder.LookAsync(Stage.Casting);
        await tv.Player.PressAsync(RemoteKey.Pause);
        await finder.LookAsync(Stage.CastingPaused);

        // A choice that the page offers by itself is judged by whether it works there.
        var added = (await probe.LookAsync(isCasting: true))
            .Where(each => each.Value && !abilities.Local[each.Key])
            .Select(each => each.Key);
        abilities = abilities with { WhileCasting = [.. added], Channels = traffic.CustomChannels };
        if (tv.State.Queue.Count > 1 && await page.Programmes.OffersAnotherAsync())
            abilities = abilities with { WhileCasting = abilities.WhileCasting.Add(Ability.Another) };
        if (await page.Controls.IsInReachAsync(PlayerControl.Volume))
        {
            await page.Controls.PressAsync(PlayerControl.Volume, fraction: 0.5);
            await waiter.HappensSoonAsync(() => tv.State.AudibleLevel() < 1);
        }

        abilities = abilities with { UsesStreamVolume = tv.State.StreamVolume.Level < 1 };
        if (finder.Discovers && await page.Controls.IsInReachAsync(PlayerControl.Mute))
        {
            await page.Controls.PressAsync(PlayerControl.Mute);
            if (await waiter.HappensSoonAsync(() => tv.State.IsSilenced()))
                await finder.LookAsync(Stage.CastingMuted);
        }

        abilities = abilities with
        {
            UsesStreamVolume = abilities.UsesStreamVolume || tv.State.StreamVolume.Muted,
            Channels = traffic.CustomChannels,
        };
    }
}
