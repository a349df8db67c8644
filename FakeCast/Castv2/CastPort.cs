namespace CastAcceptance.FakeCast;

/// <summary>A device's CASTV2 port, for native senders such as pychromecast. It takes 256 connections at once. Thread-safe.</summary>
public sealed class CastPort : IDisposable
{
    internal const int MaxConnections = 256;

    private readonly Socket listener;
    private readonly ITimer heartbeat;
    private readonly DeviceAuthority? authority;
    private readonly ConcurrentDictionary<SenderSocket, bool> senders = new();
    private volatile bool closed;
    private int accepted;

    internal CastPort(FakeChromecast device, Socket listener, TimeProvider realTime, DeviceAuthority? authority)
    {
        (Device, this.authority) = (device, authority);
        this.listener = listener;
        EndPoint = (IPEndPoint)listener.LocalEndPoint!;
        heartbeat = realTime.CreateTimer(_ => CheckPulses(), null, SenderSocket.Beat, SenderSocket.Beat);
        _ = Task.Run(AcceptAsync);
    }

    /// <summary>The device behind the port.</summary>
    public FakeChromecast Device { get; }

    /// <summary>Where it listens.</summary>
    public IPEndPoint EndPoint { get; }

    /// <summary>Whether a sender has got as far as talking to the platform.</summary>
    internal bool HasSenders => senders.Keys.Any(sender => sender.IsTalking);

    /// <summary>Starts listening. The protocol has no password, so whoever reaches the port controls the device.</summary>
    /// <param name="port">The TCP port. Real devices use 8009. The default takes any that is free.</param>
    /// <param name="address">The address. The default is 127.0.0.1.</param>
    /// <exception cref="IOException">The port is in use, or the address is not this machine's.</exception>
    public static CastPort Open(FakeChromecast device, int port = 0, IPAddress? address = null)
    {
        ArgumentNullException.ThrowIfNull(device);
        return new(device, ListeningSocket.Open(new(address ?? IPAddress.Loopback, port)), TimeProvider.System, null);
    }

    /// <summary>Stops listening, and hangs up on every sender. The device plays on.</summary>
    public void Dispose()
    {
        closed = true;
        heartbeat.Dispose();
        listener.Dispose();
        senders.Keys.ToList().ForEach(sender => sender.Dispose());
    }

    /// <summary>Completes when each sender has read all that it was sent, and we have read what it sent before.</summary>
    internal Task FlushAsync() => Task.WhenAll(senders.Keys.Select(sender => sender.FlushAsync()));

    private void CheckPulses() => senders.Keys.ToList().ForEach(sender => sender.CheckPulse());

    private async Task AcceptAsync()
    {
        while (!closed)
        {
            try
            {
                Admit(await listener.AcceptAsync());
            }
            catch (Exception exception) when (exception is SocketException or IOException or ObjectDisposedException)
            {
                // Either the port has closed, which ends the loop, or one peer gave up before it was accepted.
            }
        }
    }

    private void Admit(Socket socket)
    {
        var full = senders.Count >= MaxConnections;
        if (full)
            Device.Note($"turned a native sender away, because it has {MaxConnections} already");
        if (full || !Device.IsReachable)
        {
            socket.Dispose();
            return;
        }

        var sender = new SenderSocket(Device, $"native sender {++accepted}", socket, authority);
        senders[sender] = true;
        if (closed)
            sender.Dispose();
        _ = Task.Run(() => ServeAsync(sender));
    }

    private async Task ServeAsync(SenderSocket sender)
    {
        try
        {
            await sender.RunAsync();
        }
        catch (Exception exception)
        {
            Device.Network.Journal.Crashed(exception);
        }
        finally
        {
            senders.TryRemove(sender, out _);
        }
    }
}
