using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;

namespace CastAcceptance.FakeCast;

/// <summary>
/// Joins one native sender's socket to a device's link. Whatever goes wrong ends this socket and nothing else.
/// </summary>
internal sealed class SenderSocket : IDisposable
{
    public const int MaxVirtualConnections = 32;
    public const int MaxSilentBeats = 6;
    public static readonly TimeSpan Beat = TimeSpan.FromSeconds(5);

    private const string TransportId = "Tr@n$p0rt-0";
    private static readonly CastMessage Ping = new(
        TransportId,
        TransportId,
        CastNamespaces.Heartbeat,
        """{"type":"PING"}"""
    );

    private readonly FakeChromecast device;
    private readonly string name;
    private readonly Socket socket;
    private readonly SslStream stream;
    private readonly Outbox outbox;
    private volatile bool secured;
    private int silentBeats;
    private bool ended;

    public SenderSocket(FakeChromecast device, string name, Socket socket)
    {
        this.device = device;
        this.name = name;
        this.socket = socket;
        stream = new SslStream(new NetworkStream(socket));
        outbox = new Outbox(stream, NoteOversized, End);
    }

    public async Task RunAsync()
    {
        try
        {
            socket.NoDelay = true;
            await stream.AuthenticateAsServerAsync(DeviceCertificate.TlsOptions()).ConfigureAwait(false);
            secured = true;
            using var link = device.Connect(name, outbox.Add, Dispose);
            while (await Frames.ReadAsync(stream).ConfigureAwait(false) is { } message)
            {
                Volatile.Write(ref silentBeats, 0);

                // Writing the answers from here saves a change of thread, and slows a sender that asks faster than it
                // reads.
                var isWriter = outbox.TryClaim();
                Handle(link, message);
                if (isWriter)
                    await outbox.WriteAllAsync().ConfigureAwait(false);
            }
        }
        catch (InvalidDataException invalid)
        {
            End(invalid.Message);
        }
        catch (AuthenticationException)
        {
            End("its TLS handshake failed");
        }
        catch (Exception exception) when (exception is IOException or SocketException or ObjectDisposedException)
        {
            End(null);
        }
        finally
        {
            Dispose();
            await stream.DisposeAsync().ConfigureAwait(false);
        }
    }

    /// <summary>Called once in every <see cref="Beat"/> of real time.</summary>
    public void CheckPulse()
    {
        if (Interlocked.Increment(ref silentBeats) > MaxSilentBeats)
            End($"it was silent for {(MaxSilentBeats * Beat).TotalSeconds} s");
        else if (secured)
            outbox.Add(Ping);
    }

    public void Dispose() => End(null);

    private void Handle(CastLink link, CastMessage message)
    {
        if (message.Namespace == DeviceCertificate.AuthNamespace)
        {
            var answer = DeviceCertificate.AnswerChallenge(message)
                ?? throw new InvalidDataException("it sent a broken authentication challenge");
            device.Note($"answered the authentication challenge of {name}");
            outbox.Add(answer);
            return;
        }

        link.Send(message);
        if (message.Namespace == CastNamespaces.Connection && VirtualConnections(link) > MaxVirtualConnections)
            throw new InvalidDataException($"it opened over {MaxVirtualConnections} virtual connections");
    }

    private int VirtualConnections(CastLink link) =>
        device.Network.Dispatcher.Read(() =>
            device
                .Platform.Audience.Peers.Concat(device.Platform.Session?.Audience.Peers ?? [])
                .Count(peer => peer.Link == link)
        );

    private void NoteOversized(CastMessage message) =>
        device.Note(
            $"could not send {CastJson.TypeOf(message.Payload) ?? "a message"} to {name}, because it is over "
                + $"{Frames.MaxLength} bytes"
        );

    private void End(string? why)
    {
        if (Interlocked.Exchange(ref ended, true))
            return;
        if (why is not null)
            device.Network.Dispatcher.Post(() => device.Note($"hung up on {name}, because {why}"));
        socket.Dispose();
    }
}
