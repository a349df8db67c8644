namespace CastAcceptance.Support;

/// <summary>
/// What a viewer does, in their newest tab and with the real pointer. Each action waits until it can be done, and
/// otherwise fails the scenario. A control that the profile lacks skips the scenario.
/// </summary>
public sealed class CastViewer
{
    internal CastViewer(ViewerTabs tabs) => Tabs = tabs;

    internal ViewerTabs Tabs { get; }

    internal PlayerPage Page => Tabs.Current;

    /// <summary>Opens the player, or another address that may be relative to the player's.</summary>
    public async Task OpenAsync(string? address = null) =>
        await (await Tabs.CurrentOrNewAsync()).Navigation.OpenAsync(address);

    /// <summary>Reloads the page.</summary>
    public Task ReloadAsync() => Page.Navigation.ReloadAsync();

    /// <summary>Opens the player unless it is open, chooses the programme if a title is given, and plays it in the page.</summary>
    public async Task WatchAsync(string? title = null)
    {
        await OpenProgrammeAsync(title);
        await Page.Video.WatchAsync();
    }

    /// <summary>Watches a programme and casts it. Returns when the device plays it.</summary>
    /// <param name="title">The programme, or null for the one that the page opens with.</param>
    public async Task StartCastingAsync(string device, string? title = null)
    {
        await WatchAsync(title);
        if (Page.Player.IsUnfamiliar)
            await Page.Clock.PaceAsync();
        await Page.Casting.StartAsync(Page.Devices.Named(device));
    }

    /// <summary>Presses the Cast button and picks the device that has this name. It does not wait for what follows.</summary>
    public Task CastToAsync(string device) => Page.Casting.PickAsync(Page.Devices.Named(device));

    /// <summary>Presses the Cast button and stops the session.</summary>
    public Task StopCastingAsync() => Page.Casting.StopAsync();

    /// <summary>Presses a control, opening the menus that lead to it.</summary>
    /// <param name="title">The programme, for a control whose selector holds <c>{title}</c>.</param>
    public Task PressAsync(PlayerControl control, string? title = null) => Page.Controls.PressAsync(control, title);

    /// <summary>Presses whatever button or link has this text or label.</summary>
    public Task PressNamedAsync(string name) => Page.Controls.PressAsync(name);

    /// <summary>Chooses an option, such as "French", from a select or a menu.</summary>
    public Task ChooseAsync(PlayerControl control, string option) => Page.Controls.ChooseAsync(control, option);

    /// <summary>Presses the seek bar at a position.</summary>
    /// <exception cref="ArgumentException">The position lies beyond the programme's end.</exception>
    public Task SeekAsync(TimeSpan position) => Page.Programmes.SeekAsync(position);

    /// <summary>Presses the volume slider at a level from 0 to 1.</summary>
    public Task SetVolumeAsync(double level) => Page.Controls.PressAsync(PlayerControl.Volume, fraction: level);

    internal async Task OpenProgrammeAsync(string? title)
    {
        if (!(await Tabs.CurrentOrNewAsync()).Navigation.HasOpened)
            await OpenAsync();
        if (title is not null)
            await Page.Programmes.OpenAsync(title);
    }
}
