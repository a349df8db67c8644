namespace CastAcceptance.Tool;

internal sealed record NetworkView(string Id, bool FrozenClock, IReadOnlyList<DeviceView> Devices)
{
    public static NetworkView Of(ServedNetwork network) =>
        new(
            network.Id,
            network.Cast.Options.Clock is FrozenClock,
            [.. network.Cast.Devices.Select(device => DeviceView.Of(network, device))]
        );
}

internal sealed record DeviceView(
    string Id,
    string Name,
    DeviceKind Kind,
    string? Model,
    int? Castv2Port,
    string Summary,
    DeviceState State
)
{
    public static DeviceView Of(ServedNetwork network, FakeChromecast device, DeviceState? state = null)
    {
        state ??= device.State;
        var port = network.PortOf(device)?.EndPoint.Port;
        return new(device.Id, device.Name, device.Kind, device.Model?.Id, port, state.ToString(), state);
    }
}

internal sealed record FaultView(int Id, FaultEffect Effect, MessageFilter Filter, int Matches)
{
    public static FaultView Of(int id, FaultRule rule) => new(id, rule.Effect, rule.Filter, rule.Matches);
}

internal sealed record Problem(int Status, string Title, string Detail);
