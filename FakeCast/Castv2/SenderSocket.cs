using System.Net.Security;
using System.Security.Authentication;

namespace CastAcceptance.FakeCast;

/// <summary>Joins one native sender's socket to a device's link. Whatever goes wrong ends this socket and nothing else.</summary>
internal sealed class SenderSocket : IDisposable
{
    public const int MaxVirtualConnections = 32;
    public const int MaxSilentBeats = 6;
    public static readonly TimeSpan Beat = TimeSpan.FromSeconds(5);

    private const int MaxAwaitedPongs = 100;
    private const string TransportId = "Tr@n$p0rt-0";
    private const string PingText = """{"type":"PING"}""";
    private static readonly CastMessage Ping = new(TransportId, TransportId, CastNamespaces.Heartbeat, PingText);

    private readonly FakeChromecast device;
    private readonly string name;
    private readonly Socket socket;
    private readonly DeviceAuthority? authority;
    private readonly SslServerAuthenticationOptions tls = DeviceCertificate.TlsOptions();
    private readonly SslStream stream;
    private readonly Outbox outbox;
    private readonly Queue<TaskCompletionSource> awaitedPongs = new();
    private volatile bool secured;
    private volatile bool isTalking;
    private int silentBeats;
    private bool ended;

    public SenderSocket(FakeChromecast device, string name, Socket socket, DeviceAuthority? authority)
    {
        this.device = device;
        this.name = name;
        this.socket = socket;
        this.authority = authority;
        stream = new SslStream(new NetworkStream(socket));
        outbox = new Outbox(stream, NoteOversized, End);
    }

    public bool IsTalking => isTalking && !Volatile.Read(ref ended);

    public async Task RunAsync()
    {
        try
        {
            socket.NoDelay = true;
            await stream.AuthenticateAsServerAsync(tls);
            secured = true;
            using var link = device.Connect(name, outbox.Add, Dispose);
            while (await Frames.ReadAsync(stream) is { } message)
            {
                Volatile.Write(ref silentBeats, 0);

                // Writing the answers from here saves a change of thread, and slows a sender that asks faster than it
                // reads.
                var isWriter = outbox.TryClaim();
                Handle(link, message);
                if (isWriter)
                    await outbox.WriteAllAsync();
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
            await stream.DisposeAsync();
        }
    }

    /// <summary>Called once in every <see cref="Beat"/> of real time.</summary>
    public void CheckPulse()
    {
        if (Interlocked.Increment(ref silentBeats) > MaxSilentBeats)
            End($"it was silent for {(MaxSilentBeats * Beat).TotalSeconds} s");
        else if (secured)
            _ = PingAsync();
    }

    /// <summary>A sender answers a PING only after what came before it.</summary>
    public Task FlushAsync() => IsTalking ? PingAsync() : Task.CompletedTask;

    public void Dispose() => End(null);

    private void Handle(CastLink link, CastMessage message)
    {
        if (message.Namespace == DeviceCertificate.AuthNamespace)
        {
            var shown = tls.ServerCertificateContext!.TargetCertificate;
            var answer = DeviceCertificate.AnswerChallenge(message, shown, authority)
                ?? throw new InvalidDataException("it sent a broken authentication challenge");
            device.Note($"answered the authentication challenge of {name}");
            outbox.Add(answer);
            return;
        }

        if (message.Namespace == CastNamespaces.Heartbeat && CastJson.TypeOf(message.Payload) == "PONG")
        {
            CountPongs(1);
            return;
        }

        isTalking = true;
        link.Send(message);
        if (message.Namespace == CastNamespaces.Connection && link.VirtualConnections > MaxVirtualConnections)
            throw new InvalidDataException($"it opened over {MaxVirtualConnections} virtual connections");
    }

    private Task PingAsync()
    {
        var pong = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (awaitedPongs)
        {
            // Some senders never answer.
            if (awaitedPongs.Count == MaxAwaitedPongs)
                awaitedPongs.Dequeue().SetResult();
            awaitedPongs.Enqueue(pong);
        }

        outbox.Add(Ping);
        return Volatile.Read(ref ended) ? Task.CompletedTask : pong.Task;
    }

    private void CountPongs(int count)
    {
        lock (awaitedPongs)
        {
            while (count-- > 0 && awaitedPongs.TryDequeue(out var pong))
                pong.SetResult();
        }
    }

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
        CountPongs(MaxAwaitedPongs);
    }
}
