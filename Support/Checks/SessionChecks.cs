namespace CastAcceptance.Support;

/// <summary>Whether there is a session, as the TV has it and as the page shows it.</summary>
internal static class SessionChecks
{
    public static Task ShouldHaveNoAppAsync(this DeviceHandle tv) =>
        tv.ShouldAsync("did not go back to its home screen", "No app running", state => state.App is null);

    public static Task ShouldHaveSendersAsync(this DeviceHandle tv, int count) =>
        tv.ShouldAsync(
            $"did not have {count} connected",
            $"Senders: {count}",
            state => state.Senders.Count == count,
            describe: state => $"Senders: {Words.List(state.Senders)}"
        );

    public static Task ShouldHaveStatusTextAsync(this DeviceHandle tv, string text) =>
        tv.ShouldAsync(
            "did not change its status text",
            $"\"{text}\"",
            state => state.App?.StatusText == text,
            describe: state => state.App is { } app ? $"\"{app.StatusText}\"" : $"{state}"
        );

    public static Task ShouldHaveOneLoadAsync(this DeviceHandle tv)
    {
        // What another protocol asks for shows only in what the receiver does.
        int Loads() => tv.LoadsOfSession.Any() ? tv.LoadsOfSession.Count() : tv.Player.Starts;
        return tv.ShouldAsync(
            "was not sent its programme exactly once",
            "One load in this session",
            _ => Loads() == 1,
            describe: _ => $"{Loads()} loads{Programme.TitlesIn(tv.LoadsOfSession)}",
            advise: _ =>
                "If there were more, check that only one player answers a new session, and that its listeners are removed when it is taken down.",
            givesUp: _ => Loads() > 1
        );
    }

    /// <summary>A narrow layout may have another Cast button, or keep it in a menu.</summary>
    public static Task ShouldOfferCastingAsync(this PlayerPage page) =>
        page.Expect.ShouldAsync(
            "did not offer a Cast button",
            "controls.cast in sight, or another button that casts",
            async () =>
                await page.Controls.IsInReachAsync(PlayerControl.Cast)
                || (await page.Tab.GatherAsync<Candidate>("survey")).Any(each =>
                    each is { Role: "cast", Usable: true, IsPlain: true }
                ),
            isOffered => isOffered,
            _ => "none in sight"
        );

    /// <summary>Checks whichever of the session, the TV's name, its state and its volume the page has a way to show.</summary>
    public static async Task ShouldShowAllOfAsync(this PlayerPage page, DeviceHandle tv)
    {
        await page.ShouldStillCastAsync(tv);
        if (page.Controls.Has(PageIndicator.DeviceName))
            await page.ShouldShowTextAsync(PageIndicator.DeviceName, tv.Name);
        if (page.Controls.Has(PageIndicator.Paused))
            await page.ShouldShowAsync(PageIndicator.Paused, shown: tv.State.PlayerState == PlayerState.Paused);
        var showsLevel = page.Controls.Has(PlayerControl.Volume) && page.Player.Abilities.Can(Ability.VolumeValue);
        if (showsLevel && !tv.State.IsSilenced() && tv.State.Volume.Level < 1)
            await page.ShouldShowVolumeOfAsync(tv);
    }

    /// <summary>The session stands, and the page says so if it has a way to.</summary>
    public static async Task ShouldStillCastAsync(this PlayerPage page, DeviceHandle tv)
    {
        await tv.ShouldAsync("is not in a session with the page", "A session that the page has not left", state =>
            state.App is not null && page.Devices.Traffic.IsInSession
        );
        if (page.Controls.Has(PageIndicator.Casting))
            await page.ShouldShowAsync(PageIndicator.Casting);
    }

    /// <summary>Checks whichever indicators of a session the profile has. With none, words can only prove the page wrong.</summary>
    public static async Task ShouldShowNoSessionAsync(this PlayerPage page)
    {
        foreach (var indicator in new[] { PageIndicator.Connecting, PageIndicator.Casting }.Where(page.Controls.Has))
            await page.ShouldShowAsync(indicator, shown: false);
        if (page.Controls.Has(PageIndicator.Casting))
            return;

        var names = string.Join('|', page.Devices.All.Select(tv => Regex.Escape(page.Devices.AsShown(tv.Name))));
        var claim = new Regex($@"\b(Casting|Connected|Connecting|Playing|Now playing) (to|on) ({names})");
        await page.Expect.ShouldAsync(
            "did not stop saying that it is casting",
            "No words such as \"Casting to\" and a TV's name",
            async () => claim.Match(await page.Controls.ReadTextAsync()),
            said => !said.Success,
            said => $"\"{said}\""
        );
        page.Waiter.NotChecked(PlayerProfile.Lack(PlayerProfile.KeyOf(PageIndicator.Casting)));
    }
}
