using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>What a viewer does to start and stop casting.</summary>
internal static class Casting
{
    /// <summary>Opens the player and, given a title, chooses that programme. Returns when its video can be played.</summary>
    public static async Task OpenProgrammeAsync(this PlayerPage page, string? title)
    {
        if (page.Tab.Top?.Url.StartsWith("http", StringComparison.Ordinal) != true) await page.OpenAsync();
        if (title is null) return;

        bool IsTitled(IReadOnlyList<ElementView> found) => found.Any(element => element.Text == title);
        var titles = await page.Scenario.Waiter.PrepareAsync(page.Expect(
            "showed no programme", "A title in shows.title", () => page.FindAsync(Sign.Title), found => found.Any(element => element.Text.Length > 0), _ => "no title"));
        if (IsTitled(titles)) return;
        await page.PressAsync(Control.Programme, title);
        await page.Scenario.Waiter.PrepareAsync(page.Expect(
            $"did not open \"{title}\"", $"\"{title}\" in shows.title", () => page.FindAsync(Sign.Title), IsTitled, found => string.Join(", ", found)));
    }

    /// <summary>Plays the page's own video, unless it started by itself.</summary>
    public static async Task WatchAsync(this PlayerPage page)
    {
        async Task<bool> IsRunning() => (await page.ReadMediaAsync()).Any(media => media.IsRunning);
        if (!(page.Scenario.Traits.Autoplays ? await page.Scenario.Waiter.HappensAsync(IsRunning) : await IsRunning())) await page.PlayOwnVideoAsync();
        await page.Scenario.Waiter.PrepareAsync(page.ExpectMedia("did not start its video", "A video playing", all => all.Any(media => media.IsPlaying)));
    }

    public static async Task PressCastAsync(this PlayerPage page)
    {
        // Some pages show the button before it works. No viewer is as quick as we are.
        if (page.Scenario.IsAboutAnyPlayer && !page.Scenario.Traits.LoadsSdkOnPress) await page.AwaitDevicesAsync();
        page.BeforeCasting = await page.ReadMainAsync();
        await page.PressAsync(Control.Cast);
    }

    /// <summary>Waits until the page has been told whether there are devices, and tells whether it has.</summary>
    public static async Task<bool> AwaitDevicesAsync(this PlayerPage page)
    {
        var isTold = await page.Scenario.Waiter.HappensAsync(
            () => Task.FromResult(page.Scenario.Messages(Boundary.BrowserToPage, "availability").Any(entry => entry.Sequence > page.OpenedAt)));
        await page.Scenario.SettleAsync();
        return isTold;
    }

    /// <summary>Presses the Cast button and picks the device. What follows is for the scenario to check.</summary>
    public static async Task CastToAsync(this PlayerPage page, FakeChromecast device)
    {
        await page.PressCastAsync();
        await page.Viewer.Dialog.PickAsync(device.Name);
    }

    public static async Task CastFromMenuAsync(this PlayerPage page, FakeChromecast device)
    {
        await page.AwaitDevicesAsync();
        var isFramed = page.Scenario.Messages(Boundary.PageToBrowser, "defaultRequest").All(entry => entry.Payload!.Contains("\"topFrame\":false", StringComparison.Ordinal));
        if (isFramed && page.Scenario.IsAboutAnyPlayer) throw page.Scenario.Skip("The player is in a frame, and the browser's menu asks only the page around it.");
        page.BeforeCasting = await page.ReadMainAsync();
        page.Viewer.Router.CastFromMenu(page.Tab.Id, device.Name);
    }

    public static async Task StartCastingAsync(this PlayerPage page, FakeChromecast device)
    {
        await page.WatchAsync();
        await page.CastWhatPlaysAsync(device);
    }

    /// <summary>Returns when the device plays it and the page knows.</summary>
    public static async Task CastWhatPlaysAsync(this PlayerPage page, FakeChromecast device)
    {
        await page.CastToAsync(device);
        var tv = new DeviceWatch(page.Scenario, device);
        if (page.Scenario.Traits.SpeaksOwnProtocol) await page.Scenario.Waiter.PrepareAsync(tv.Expect("did not start its app", "A sender connected", state => state.Senders.Count > 0));
        else await tv.AwaitPlayingAsync();
        if (page.Scenario.IsAboutAnyPlayer) await tv.PlayOutAdsAsync();
        await page.Scenario.SettleAsync();
    }

    public static async Task StopCastingAsync(this PlayerPage page)
    {
        await page.PressAsync(Control.Cast);

        // Some players stop at once, without the browser's dialog.
        bool HasStopped() => page.Scenario.Network.Devices.All(device => device.State.App is null);
        await page.Scenario.Waiter.HappensAsync(() => Task.FromResult(page.Viewer.Router.Dialog is not null || HasStopped()));
        if (!HasStopped()) await page.Scenario.Waiter.CheckNowAsync(page.Viewer.Dialog.OffersToStop());
        page.Viewer.Router.Dialog?.StopCasting();
    }

    /// <summary>Presses the seek bar. Its scale is that of whatever plays: the device's media, or else the page's own.</summary>
    public static async Task SeekAsync(this PlayerPage page, TimeSpan position)
    {
        var duration = await page.Scenario.Waiter.PrepareAsync(page.Expect(
            "has nothing to seek in", "Media with a duration", () => DurationAsync(page), seconds => seconds > 0, _ => "no duration"));
        if (position.TotalSeconds > duration)
        {
            throw new ArgumentException($"{Words.Time(position)} lies beyond the end of the media, at {Timecode.Format(duration.Value)}.");
        }

        const int PixelsOfANarrowBar = 200;
        page.Scenario.Tolerance.ExtraSeconds = duration!.Value / PixelsOfANarrowBar;
        await page.PressAsync(Control.Seek, fraction: position.TotalSeconds / duration.Value);
    }

    // Where a page has the browser's own controls, its play button may be for the TV alone.
    public static async Task PlayOwnVideoAsync(this PlayerPage page)
    {
        var isInDoubt = page.Scenario.IsAboutAnyPlayer && !page.Scenario.Traits.ControlsOwnVideo;
        var isNative = isInDoubt && await page.ReadMainAsync() is { } main && (main.HasControls || (main.Position > 0 && !await page.CanReachAsync(Control.Play)));
        await (isNative || !page.Has(Control.Play) ? page.OperateAsync("play") : page.PressAsync(Control.Play));
    }

    private static async Task<double?> DurationAsync(PlayerPage page) =>
        page.Scenario.Network.Devices.Select(device => device.State).FirstOrDefault(state => state is { Duration: not null, Senders.Count: > 0 })?.Duration?.TotalSeconds
        ?? (await page.ReadMediaAsync() is [var main, ..] ? main.Duration : null);
}
