namespace CastAcceptance.Support;

/// <summary>Goes to another programme while casting, by whatever means the page has.</summary>
internal sealed class AnotherProgramme(PlayerUnderTest player, DeviceList devices, Waiter waiter, ScenarioSkip skip)
{
    public async Task ChooseAsync(PlayerPage page)
    {
        var tv = devices.Default;
        var (loads, document, before) = (tv.Loads.Count(), page.Tab.Top, await page.Video.ReadMainAsync());
        if (await page.Controls.CanReachAsync(PlayerControl.Another))
            await page.Controls.PressAsync(PlayerControl.Another);
        else if (await page.Controls.CanReachAsync(PlayerControl.Next))
            await page.Controls.PressAsync(PlayerControl.Next);
        else if (player.Profile.AnotherScript is { } script)
            await RunInPlayerAsync(page.Tab, script);
        else
            throw skip("The page does not offer another programme just then.");

        var load = tv.Expect(
            "was not sent the other programme",
            "A new LOAD",
            _ => tv.Loads.Count() > loads,
            "choice of programme",
            "LOAD",
            "QUEUE_LOAD"
        );
        if (
            await waiter.HappensAsync(() =>
                load.Holds(tv.State) || tv.Requests("QUEUE_UPDATE").Any() || page.Tab.Top != document
            )
        )
        {
            if (page.Tab.Top != document)
                throw skip("Choosing another programme opens another page.");
            return;
        }

        var isDeclared =
            page.Controls.Has(PlayerControl.Another)
            && !player.Profile.Guessed.Contains(PlayerProfile.KeyOf(PlayerControl.Another));
        if (!isDeclared && (await page.Video.ReadMainAsync())?.Source == before?.Source)
            throw skip("The page has no other programme to go to.");
        await waiter.CheckNowAsync(load);
    }

    private async Task RunInPlayerAsync(Tab tab, string script)
    {
        var selector = player.Profile.Controls[PlayerControl.Cast][^1];
        foreach (var frame in tab.Frames)
        {
            if (await tab.AskAsync<ElementView[]>(frame, "find", selector) is [_, ..])
                await tab.RunAsync(frame, script);
        }
    }
}
