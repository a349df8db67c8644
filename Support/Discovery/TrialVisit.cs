namespace CastAcceptance.Support;

/// <summary>
/// Plays and then casts once before the ready-made suite runs, to complete the profile and to learn how the player is
/// built and how far it gets.
/// </summary>
internal sealed class TrialVisit(
    PlayerPage page,
    DeviceHandle tv,
    ControlFinder finder,
    PlayerUnderTest player,
    CastTraffic traffic,
    PageLog log,
    HeldWrites? writes,
    Waiter waiter
)
{
    private readonly AbilityProbe probe = new(page, player, waiter);
    private PlayerTraits traits = new() { Reached = TrialProgress.NoDialog };

    public async Task<PlayerTraits> RunAsync()
    {
        var clock = Stopwatch.StartNew();
        await page.Navigation.VisitAsync();
        player.AllowFor(traits);
        waiter.EndEarlyWhenIdle(clock.Elapsed);
        try
        {
            await PlayAsync(clock);
            if (!traits.HasNoVideo)
                writes?.NoteLocalPlayback();
            await CastAsync();
        }
        catch (Exception failure) when (failure is not (SetupException or BrowserLostException))
        {
            traits = traits with { Obstacle = failure.Message };
        }

        var asked = traffic.AskedFor;
        return traits with
        {
            AppId = asked?.AppId ?? traits.AppId,
            RejoinsByItself = asked?.AutoJoinPolicy is "origin_scoped" or "tab_and_origin_scoped",
        };
    }

    private async Task PlayAsync(Stopwatch clock)
    {
        await page.Navigation.ClickFirstAsync();
        await finder.ArriveAsync();
        traits = traits with { Startup = clock.Elapsed };
        var autoplays = await waiter.HappensSoonAsync(async () =>
            await page.Video.ReadMainAsync() is { IsRunning: true }
        );
        player.AllowFor(traits = traits with { HasNoVideo = await HasNoVideoAsync() });
        await page.Video.WatchAsync();
        var ads = await new PreRoll(page, waiter).SitOutAsync(async () =>
        {
            await finder.LookAsync(Stage.Playing);
            return await page.Controls.IsInReachAsync(PlayerControl.Cast)
                || await page.Controls.IsInReachAsync(PlayerControl.Pause);
        });
        traits = traits with { PreRollSeconds = ads };
        if (!await finder.AwaitCastButtonAsync() && !traffic.HasFetchedSdk)
            throw new InvalidOperationException("The video played, and no Cast button appeared.");
        player.AllowFor(
            traits = traits with { ControlsOwnVideo = !traits.HasNoVideo && await finder.TryPausingAsync() }
        );
        await finder.TryMutingAsync();
        var abilities = await probe.LookAsync();
        if (abilities[Ability.Volume] && !abilities[Ability.VolumeValue] && !traits.HasNoVideo)
            abilities[Ability.VolumeValue] = await probe.HasVolumeFillAsync();
        await page.Video.WatchAsync();

        var usualErrors = log.Exceptions.Where(error =>
            !error.Split(" (http")[0].Split('\n')[0].Contains("cast", StringComparison.OrdinalIgnoreCase)
        );
        traits = traits with
        {
            Autoplays = autoplays,
            UsualErrors = [.. usualErrors],
            Local = traits.Local.SetItems(abilities),
            HasTextTracks = await page.Video.ReadMainAsync() is { TextTracks.Count: > 0 },
        };
    }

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
        player.AllowFor(traits = traits with { LoadsSdkOnPress = isLazy || !await page.Casting.AwaitDevicesAsync() });
        await page.Clock.PaceAsync();
        await page.Casting.PickAsync(tv);

        traits = traits with { Reached = TrialProgress.NothingPlays };
        await waiter.HappensAsync(() => tv.Loads.Any());
        await finder.LookAsync(Stage.Casting);
        traits = traits with { Channels = traffic.CustomChannels };
        if (
            !tv.Loads.Any()
            && player.Profile.OwnProtocol is { } own
            && traits.Channels.Any(name => name.StartsWith(own, StringComparison.Ordinal))
        )
        {
            traits = traits with { Reached = TrialProgress.Plays, SpeaksOwnProtocol = true };
            return;
        }

        await tv.AwaitPlayingAsync(mayLoadPaused: true);
        var loadsPaused = !await waiter.HappensAsync(() => tv.State.PlayerState != PlayerState.Paused);
        if (loadsPaused)
            tv.Device.Remote.Play();
        traits = traits with
        {
            Reached = TrialProgress.Plays,
            LoadsPaused = loadsPaused,
            LiveUrl = IsLive(tv.State, page.Casting.VideoBefore) ? tv.State.Url : null,
            SendsAds = JsonNode.Parse(tv.State.MediaJson ?? "{}")!["breaks"] is JsonArray { Count: > 0 },
            CastProgramme = Programme.On(tv.State).ToString(),
            CastsOwnSource =
                (await page.Video.ReadMainAsync())?.Source == tv.State.Url
                || (await page.Video.ReadManifestsAsync()).Contains(tv.State.Url),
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
        tv.Device.Remote.Pause();
        await finder.LookAsync(Stage.CastingPaused);

        // A choice that the page offers by itself is judged by whether it works there.
        var added = (await probe.LookAsync(isCasting: true))
            .Where(each => each.Value && !traits.Local[each.Key])
            .Select(each => each.Key);
        traits = traits with { WhileCasting = [.. added], Channels = traffic.CustomChannels };
        if (tv.State.Queue.Count > 1 && await page.Programmes.OffersAnotherAsync())
            traits = traits with { WhileCasting = traits.WhileCasting.Add(Ability.Another) };
        if (await page.Controls.IsInReachAsync(PlayerControl.Volume))
        {
            await page.Controls.PressAsync(PlayerControl.Volume, fraction: 0.5);
            await waiter.HappensSoonAsync(() => tv.State.HeardLevel() < 1);
        }

        traits = traits with { UsesStreamVolume = tv.State.StreamVolume.Level < 1 };
        if (finder.FindsIndicators && await page.Controls.IsInReachAsync(PlayerControl.Mute))
        {
            await page.Controls.PressAsync(PlayerControl.Mute);
            if (await waiter.HappensSoonAsync(() => tv.State.IsSilenced()))
                await finder.LookAsync(Stage.CastingMuted);
        }

        traits = traits with
        {
            UsesStreamVolume = traits.UsesStreamVolume || tv.State.StreamVolume.Muted,
            Channels = traffic.CustomChannels,
        };
    }
}
