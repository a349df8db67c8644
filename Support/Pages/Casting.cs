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
        if (!(await page.ReadMediaAsync()).Any(media => media.IsRunning)) await page.PressAsync(Control.Play);
        await page.Scenario.Waiter.PrepareAsync(page.ExpectMedia("did not start its video", "A video playing", all => all.Any(media => media.IsPlaying)));
    }

    /// <summary>Presses the Cast button and picks the device. What follows is for the scenario to check.</summary>
    public static async Task CastToAsync(this PlayerPage page, FakeChromecast device)
    {
        await page.PressAsync(Control.Cast);
        await page.Viewer.Dialog.PickAsync(device.Name);
    }

    /// <summary>Casts what the page plays, and returns when the device plays it and the page knows.</summary>
    public static async Task StartCastingAsync(this PlayerPage page, FakeChromecast device)
    {
        await page.WatchAsync();
        await page.CastToAsync(device);
        await page.Scenario.Waiter.PrepareAsync(new DeviceWatch(page.Scenario, device).Expect(
            "did not start playing", "Playing", state => state.PlayerState == PlayerState.Playing, "player", "LOAD", "QUEUE_LOAD"));
        await page.Scenario.SettleAsync();
    }

    public static async Task StopCastingAsync(this PlayerPage page)
    {
        await page.PressAsync(Control.Cast);
        await page.Viewer.Dialog.StopCastingAsync();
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

    private static async Task<double?> DurationAsync(PlayerPage page) =>
        page.Scenario.Network.Devices.Select(device => device.State).FirstOrDefault(state => state is { Duration: not null, Senders.Count: > 0 })?.Duration?.TotalSeconds
        ?? (await page.ReadMediaAsync() is [var main, ..] ? main.Duration : null);
}
