namespace CastAcceptance.Support;

/// <summary>What a page does and shows, judged by whatever its profile lets us see.</summary>
internal sealed class AnyPageChecks(PlayerUnderTest player, DeviceList devices, Waiter waiter)
{
    /// <summary>A page may play on by itself after a session, or wait for the viewer.</summary>
    public async Task ShouldPlayOnRequestAsync(CastPage page)
    {
        var video = page.Parts.Video;
        await waiter.SettleAsync();
        if (!await waiter.HappensSoonAsync(async () => await video.ReadMainAsync() is { IsRunning: true }))
            await video.PlayAsync();
        await page.Video.ShouldPlayAsync();
    }

    /// <summary>In a session with nothing on the TV, a page may play on either screen.</summary>
    public static Task ShouldPlayAnywhereAsync(PlayerPage page, DeviceHandle tv) =>
        page.Expect.ShouldAsync(
            "did not play the programme on either screen",
            "Its own video playing, or the TV",
            page.Video.ReadMainAsync,
            video => video is { IsPlaying: true } || tv.State.PlayerState == PlayerState.Playing,
            video => $"{video?.ToString() ?? "no video"} in the page, and on the TV: {tv.State}"
        );

    /// <summary>The session stands, and the page says so if it has a way to.</summary>
    public async Task ShouldStillCastAsync(CastPage page, CastTv tv)
    {
        await tv.Handle.ShouldAsync(
            tv.Handle.Expect("is not in a session with the page", "A session that the page has not left", state =>
                state.App is not null && devices.Traffic.IsInSession
            )
        );
        if (page.Parts.Controls.Has(PageIndicator.Casting))
            await page.ShouldShowAsync(PageIndicator.Casting, shown: true);
    }

    /// <summary>Checks whichever indicators of a session the profile has or, with none, the page's words.</summary>
    public async Task ShouldShowNoSessionAsync(CastPage page)
    {
        PageIndicator[] indicators = [PageIndicator.Connecting, PageIndicator.Casting];
        foreach (var indicator in indicators.Where(page.Parts.Controls.Has))
            await page.ShouldShowAsync(indicator, shown: false);
        if (page.Parts.Controls.Has(PageIndicator.Casting))
            return;

        var names = string.Join('|', devices.All.Select(tv => Regex.Escape(devices.AsShown(tv.Name))));
        var claim = new Regex($@"\b(Casting|Connected|Connecting|Playing|Now playing) (to|on) ({names})");
        await page.Parts.Expect.ShouldAsync(
            "did not stop saying that it is casting",
            "No words such as \"Casting to\" and a TV's name",
            async () => claim.Match(await page.Parts.Controls.ReadTextAsync()),
            said => !said.Success,
            said => $"\"{said}\""
        );
    }

    public Task ShouldHaveItsTraitsAsync() =>
        waiter.CheckNowAsync(
            new Expectation<IReadOnlyList<Ability>>("The trial visit contradicts the profile", "Each trait as recorded")
            {
                Look = () => Task.FromResult(Baseline.Contradicted(player.Profile, player.Traits)),
                Holds = lost => lost.Count == 0,
                Describe = lost => $"Not so: {Words.List(lost.Select(ability => PlayerProfile.Spelled(ability)))}",
                Diagnose = lost => new(Baseline.Describe(player.Profile, lost), Baseline.Advice(player.Profile)),
            }
        );

    /// <summary>At a programme's end a page may start the next one, on the TV or by itself.</summary>
    public static Task ShouldShowPlaybackOnlyIfAnyAsync(PlayerPage page, DeviceHandle tv) =>
        page.Expect.ShouldAsync(
            "did not stop showing that it is playing",
            "shows.playing hidden or absent, since nothing plays",
            async () =>
                (
                    Playing: await page.Controls.LookForAsync(PageIndicator.Playing),
                    Local: await page.Video.ReadMainAsync()
                ),
            seen =>
                !seen.Playing.Any(element => element.Visible)
                || tv.State.PlayerState == PlayerState.Playing
                || (tv.State.App is null && seen.Local is { IsRunning: true }),
            seen => string.Join(", ", seen.Playing.Take(3))
        );
}
