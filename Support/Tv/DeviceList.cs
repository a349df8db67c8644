namespace CastAcceptance.Support;

/// <summary>A scenario's devices, by the names that its steps use.</summary>
internal sealed class DeviceList(CastNetwork network, Waiter waiter, LatestAction action, Tolerance tolerance)
{
    public CastNetwork Network => network;

    public CastTraffic Traffic { get; } = new(network.Journal);

    public IReadOnlyList<DeviceHandle> All =>
        [.. network.Devices.Select(device => new DeviceHandle(device, waiter, action, tolerance))];

    /// <summary>"The Chromecast": the device that runs an app, or else the first.</summary>
    public DeviceHandle Default =>
        All.OrderByDescending(tv => tv.State.App is not null).FirstOrDefault()
        ?? throw new WrongStepException(
            "There is no device yet. Add one with: Given a Chromecast named \"Kitchen TV\""
        );

    /// <summary>The names under which the browser knows devices, where those are not their own.</summary>
    public IEnumerable<(string Name, string Alias)> Aliases { get; set; } = [];

    /// <summary>These words as a page would show them.</summary>
    public string AsShown(string words) =>
        Aliases
            .OrderByDescending(each => each.Name.Length)
            .Aggregate(words, (text, each) => text.Replace(each.Name, each.Alias));

    /// <summary>Lets time pass on every device, and on the receivers that they host.</summary>
    public async Task PassAsync(TimeSpan time)
    {
        await network.AdvanceAsync(time);
        foreach (var tv in All)
            await tv.Player.PassAsync(time);
    }

    public DeviceHandle Named(string name) =>
        All.FirstOrDefault(tv => tv.Name.Normalize() == name.Normalize())
        ?? throw new WrongStepException(
            $"No device is named \"{name}\". The network has: {Words.List(All.Select(tv => tv.Name))}."
        );
}
