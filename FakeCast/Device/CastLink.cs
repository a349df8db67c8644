namespace CastAcceptance.FakeCast;

/// <summary>One sender's line to a device: the in-process equal of a socket.</summary>
internal sealed class CastLink(
    FakeChromecast device,
    int number,
    string peerName,
    Action<CastMessage> receive,
    Action closed
) : ISenderLink
{
    private bool disposed;

    public int Number => number;

    public string PeerName => peerName;

    public bool IsOpen { get; private set; } = true;

    public int VirtualConnections =>
        device.Network.Dispatcher.Read(() =>
            device.Platform.Audience.On(this).Length + (device.Platform.Session?.Audience.On(this).Length ?? 0)
        );

    public void Send(CastMessage message) =>
        device.Network.Faults.Pass(
            HopFor(Boundary.ToDevice, peerName, device.Name, message),
            () => device.Switchboard.Receive(this, message),
            () => Switchboard.Refuse(this, message)
        );

    /// <summary>Hangs up, after whatever was sent before has arrived. The owner is not called back.</summary>
    public void Dispose() =>
        device.Network.Dispatcher.Post(() =>
        {
            disposed = true;
            IsOpen = false;
            device.Switchboard.Forget(this);
        });

    /// <summary>The device's side of <see cref="Send"/>.</summary>
    public void Deliver(CastMessage message) =>
        device.Network.Faults.Pass(HopFor(Boundary.FromDevice, device.Name, peerName, message), () =>
        {
            if (!disposed)
                receive(message);
        });

    /// <summary>The device's side of <see cref="Dispose"/>.</summary>
    public void Break()
    {
        IsOpen = false;
        device.Network.Dispatcher.Post(() =>
        {
            if (disposed)
                return;

            disposed = true;
            closed();
        });
    }

    private Hop HopFor(Boundary boundary, string from, string to, CastMessage message) =>
        new(boundary, from, to, device.Name, message.Namespace, CastJson.TypeOf(message.Payload), message.Payload);
}
