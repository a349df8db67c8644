namespace CastAcceptance.Support;

/// <summary>Finds out what a page can do. Each answer that it gives is one that the suite will demand on the TV.</summary>
internal sealed class AbilityProbe(PlayerPage page, PlayerUnderTest player, Waiter waiter)
{
    private static readonly (Ability Ability, PlayerControl Control)[] Choices =
    [
        (Ability.Subtitles, PlayerControl.Subtitles),
        (Ability.Audio, PlayerControl.Audio),
        (Ability.Speed, PlayerControl.Speed),
    ];

    /// <summary>What can be told without pressing anything.</summary>
    public async Task<Dictionary<Ability, bool>> LookAsync(bool isCasting = false)
    {
        var controls = page.Controls;
        async Task<bool> HasValueAsync(PlayerControl slider) =>
            controls.Has(slider) && (await controls.ReadSliderAsync(slider)).Count > 0;

        var found = new Dictionary<Ability, bool>
        {
            [Ability.Seek] = await controls.IsInReachAsync(PlayerControl.Seek),
            [Ability.Volume] = await controls.IsInReachAsync(PlayerControl.Volume),
            [Ability.Mute] =
                await controls.IsInReachAsync(PlayerControl.Mute)
                || await controls.IsInReachAsync(PlayerControl.Unmute),
            [Ability.SeekValue] = await HasValueAsync(PlayerControl.Seek),
            [Ability.VolumeValue] = await HasValueAsync(PlayerControl.Volume),
            [Ability.Clock] =
                controls.Has(PageIndicator.Elapsed)
                && (await controls.LookForAsync(PageIndicator.Elapsed)).Any(element => element.Visible),
            [Ability.Selects] = false,
        };
        foreach (var (ability, control) in Choices)
        {
            found[ability] = (isCasting || !page.Video.IsWaived) && await page.Choices.IsOfferedAsync(control);
            found[Ability.Selects] |= found[ability] && await page.Choices.ViewAsync(control) is { Options.Count: > 0 };
        }

        return found;
    }

    /// <summary>Whether a volume slider with no value draws the level with a fill, which a press shows.</summary>
    public async Task<bool> HasVolumeFillAsync()
    {
        const double level = 0.35;
        await page.Controls.PressAsync(PlayerControl.Volume, fraction: level);
        return await waiter.HappensSoonAsync(async () =>
            (await page.Controls.LookForAsync(PlayerControl.Volume)).Any(slider => slider.StandsAt(level))
        );
    }

    /// <summary>Uses the choices that were seen, and then goes to another programme. The page is not cast afterwards.</summary>
    public async Task<Dictionary<Ability, bool>> TryChoicesAsync()
    {
        var found = new Dictionary<Ability, bool>();
        await StartAsync();
        if (player.Abilities.Local[Ability.Subtitles])
        {
            var signs = await page.Tab.GatherAsync<string>("signsOfSubtitles");
            found[Ability.Subtitles] = await WorksAsync(PlayerControl.Subtitles, async () =>
                await page.Choices.AreSubtitlesOnAsync()
                || (await page.Tab.GatherAsync<string>("signsOfSubtitles")).Except(signs).Any()
            );
            found[Ability.VisibleSubtitles] = await page.Choices.AreSubtitlesOnAsync();
            found[Ability.NativeSubtitles] = await page.Video.ReadMainAsync() is { Subtitles.Count: > 0 };
            found[Ability.SubtitlesOff] =
                found[Ability.VisibleSubtitles]
                && await Failures.SucceedsAsync(page.Choices.TurnSubtitlesOffAsync)
                && await waiter.HappensSoonAsync(async () => !await page.Choices.AreSubtitlesOnAsync());
        }

        if (player.Abilities.Local[Ability.Speed])
        {
            found[Ability.Speed] = await WorksAsync(PlayerControl.Speed, async () =>
                Choice.IsOtherSpeed((await page.Video.ReadMainAsync())?.Rate)
            );
        }

        var (document, before) = (page.Tab.Top, await page.Video.ReadMainAsync());
        found[Ability.Another] =
            await page.Programmes.OffersAnotherAsync()
            && await Failures.SucceedsAsync(page.Programmes.ChooseAnotherAsync)
            && await waiter.HappensAsync(async () =>
                page.Tab.Top != document || await NextAfterAsync(before) is not null
            )
            && page.Tab.Top == document;
        return found;
    }

    /// <summary>Lets the programme end, and sees whether another starts in the same page.</summary>
    public async Task<Dictionary<Ability, bool>> TryTheEndAsync()
    {
        await StartAsync();
        var (document, before) = (page.Tab.Top, await page.Video.ReadMainAsync());
        if (before is not { Duration: { } length })
            return new() { [Ability.AutoNext] = false };

        await page.Video.OperateAsync("seek", length - 0.2);
        await waiter.HappensAsync(async () =>
            await page.Video.ReadMainAsync() is not { IsRunning: true } main || main.Source != before.Source
        );
        await page.Clock.CountDownAsync();

        // An ad after the programme is other media too.
        var goesOn = await waiter.HappensSoonAsync(async () =>
            await NextAfterAsync(before) is { IsRunning: true, HasMetadata: true, Duration: var next }
            && !(next <= PreRoll.UsualLongestAd && next < length / 2)
        );
        return new() { [Ability.AutoNext] = goesOn && page.Tab.Top == document };
    }

    private async Task StartAsync()
    {
        await page.Navigation.OpenAsync();
        await page.Video.WatchAsync();
    }

    // A select or a menu path says what it is for, so it counts even with no effect. A lone button may only open a menu.
    private async Task<bool> WorksAsync(PlayerControl control, Func<Task<bool>> hasEffect)
    {
        var isPressed = await Failures.SucceedsAsync(() => page.Choices.ChooseAsync(control));
        return (isPressed && await waiter.HappensSoonAsync(hasEffect))
            || await page.Choices.ViewAsync(control) is { Options.Count: > 0 }
            || (page.Choices.IsInAMenu(control) && (isPressed || player.Profile.Declares(control)));
    }

    private async Task<LocalMedia?> NextAfterAsync(LocalMedia? before) =>
        await page.Video.ReadAllAsync() is [{ Source.Length: > 0 } main, ..] all
        && all.All(media => media.Source != before?.Source)
            ? main
            : null;
}
