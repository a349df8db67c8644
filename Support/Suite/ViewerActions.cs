using System.Text.RegularExpressions;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>What a viewer does on a page that we know nothing about, allowing for the ways in which correct players differ.</summary>
internal static partial class ViewerActions
{
    // Positions are compared to within two seconds.
    private const double ShortestTellingPosition = 3;

    /// <summary>Opens the player with its video at rest and its Cast button in reach, which on some pages takes a start and a pause.</summary>
    public static async Task OpenAtRestAsync(this PlayerPage page)
    {
        await page.OpenAsync();
        if (!page.Scenario.Traits.LoadsSdkOnPress) await page.AwaitDevicesAsync();
        if (!page.Scenario.Traits.Autoplays && await page.CanReachAsync(Control.Cast)) return;
        await page.WatchAsync();
        await page.PauseOwnVideoAsync();
        await page.ShouldBePausedLocallyAsync();
    }

    public static Task PauseOwnVideoAsync(this PlayerPage page) => page.Scenario.Traits.ControlsOwnVideo ? page.PressAsync(Control.Pause) : page.OperateAsync("pause");

    /// <summary>A page need not let a live stream be wound back.</summary>
    public static async Task SeekAlongAsync(this PlayerPage page, double fraction)
    {
        if (page.Scenario.Traits.LiveUrl is not null && !await page.CanReachAsync(Control.Seek)) throw page.Scenario.Skip("The page does not offer to seek in a live stream.");
        await page.PressAsync(Control.Seek, fraction: fraction);
    }

    public static async Task WatchUpToAsync(this PlayerPage page, double fraction)
    {
        var position = (await page.ReadMainAsync())?.Duration * fraction;
        if (position is not > ShortestTellingPosition) throw page.Scenario.Skip("The programme is too short, or has no known length, to tell one position from another.");
        await page.OperateAsync("seek", position.Value);
        if (!await page.Scenario.Waiter.HappensAsync(async () => await page.ReadMainAsync() is { IsPlaying: true } main && main.Position > position))
        {
            throw page.Scenario.Skip("The page's own video cannot be sought. Its server may not answer Range requests.");
        }
    }

    /// <summary>With no device, a page may hide the button or leave it.</summary>
    public static async Task PressCastIfOfferedAsync(this PlayerPage page)
    {
        if (!page.Scenario.Traits.LoadsSdkOnPress) await page.AwaitDevicesAsync();
        if (await page.CanReachAsync(Control.Cast)) await page.PressAsync(Control.Cast);
    }

    /// <summary>A page may start the TV by itself on connecting or at a programme's end, or wait for the viewer.</summary>
    public static async Task PlayUnlessStartedAsync(this PlayerPage page)
    {
        var tv = new DeviceWatch(page.Scenario, page.Scenario.Devices.Default);
        await page.Scenario.Waiter.HappensSoonAsync(() => Task.FromResult(tv.Device.State.PlayerState == PlayerState.Playing));
        await page.Scenario.SettleAsync();
        if (tv.Device.State.App is null && tv.Loads().Any()) throw page.Scenario.Skip("The page ends the session when the programme ends.");
        if (tv.Device.State.PlayerState != PlayerState.Playing) await page.PressAsync(Control.Play);
    }

    public static async Task PlayAnotherAsync(this PlayerPage page)
    {
        var tv = new DeviceWatch(page.Scenario, page.Scenario.Devices.Default);
        var (scenario, loads, document) = (page.Scenario, tv.Loads().Count(), page.Tab.Top);
        var before = await page.ReadMainAsync();
        if (await page.CanReachAsync(Control.Another)) await page.PressAsync(Control.Another);
        else if (await page.CanReachAsync(Control.Next)) await page.PressAsync(Control.Next);
        else if (scenario.Profile.AnotherScript is { } script) await page.RunInPlayerAsync(script);
        else throw scenario.Skip("The page does not offer another programme just then.");

        var load = tv.Expect("was not sent the other programme", "A new LOAD", _ => tv.Loads().Count() > loads, "choice of programme", "LOAD", "QUEUE_LOAD");
        if (await scenario.Waiter.HappensAsync(() => Task.FromResult(load.Holds(tv.Device.State) || tv.Requests("QUEUE_UPDATE").Any() || page.Tab.Top != document)))
        {
            if (page.Tab.Top != document) throw scenario.Skip("Choosing another programme opens another page.");
            return;
        }

        var isDeclared = page.Has(Control.Another) && !scenario.Profile.Guessed.Contains(PlayerProfile.KeyOf(Control.Another));
        if (!isDeclared && (await page.ReadMainAsync())?.Source == before?.Source) throw scenario.Skip("The page has no other programme to go to.");
        await scenario.Waiter.CheckNowAsync(load);
    }

    /// <summary>Uses a select, a toggle, a path to a menu item, or the browser's own controls.</summary>
    public static async Task TurnSubtitlesOnAsync(this PlayerPage page)
    {
        var main = await page.ReadMainAsync();
        if (main is { Subtitles.Count: > 0 }) return;
        if (!await page.CanReachAsync(Control.Subtitles))
        {
            if (main is { HasControls: true }) await page.OperateAsync("subtitles");
            if (await page.ReadMainAsync() is { Subtitles.Count: > 0 }) return;
            throw page.Scenario.Skip(page.Has(Control.Subtitles) ? "The page offers no subtitles for this programme." : "The profile has no controls.subtitles.");
        }

        var control = (await page.FindAsync(Control.Subtitles)).OrderByDescending(element => element.Visible).FirstOrDefault();
        if (control is { Options.Count: > 0 })
        {
            await page.ChooseAsync(Control.Subtitles, control.Options.LastOrDefault(option => !Off().IsMatch(option)) ?? throw page.Scenario.Skip("The programme has no subtitles."));
        }
        else if (control is not { Pressed: true })
        {
            await page.PressAsync(Control.Subtitles);
        }

        // A lone button may have opened a menu, and no more.
        var isSure = control is { Options.Count: > 0 } || page.Scenario.Profile.Controls[Control.Subtitles].Count > 1;
        if (!isSure && !await page.Scenario.Waiter.HappensSoonAsync(async () => await ShowsSubtitlesAsync(page)))
        {
            throw page.Scenario.Skip("Pressing controls.subtitles showed none. If it opens a menu, give the profile the path to a track.");
        }
    }

    private static async Task<bool> ShowsSubtitlesAsync(PlayerPage page) => await page.ReadMainAsync() is { Subtitles.Count: > 0 }
        || (await page.FindAsync(Control.Subtitles)).Any(element => element.Pressed)
        || page.Scenario.Network.Devices.Any(device => TrackKind.Subtitles.ActiveOn(device.State).Any());

    private static async Task RunInPlayerAsync(this PlayerPage page, string script)
    {
        var selector = page.Scenario.Profile.Controls[Control.Cast][^1];
        foreach (var frame in page.Tab.Frames)
        {
            if (await page.Tab.AskAsync<ElementView[]>(frame, "find", selector) is [_, ..]) await page.Tab.RunAsync(frame, script);
        }
    }

    [GeneratedRegex(@"^(off|none|no\b|disabled|-|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Off();
}
