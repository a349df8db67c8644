namespace CastAcceptance.FakeCast;

/// <summary>What waits to be written to one socket. Adding never blocks, because the device adds while its network is locked.</summary>
/// <param name="stream">The socket.</param>
/// <param name="oversized">Told of a message that fits no frame, and so is lost.</param>
/// <param name="failed">Told that the peer is too far behind, or has gone.</param>
internal sealed class Outbox(Stream stream, Action<CastMessage> oversized, Action<string?> failed)
{
    public const int MaxWaitingCharacters = 1024 * 1024;
    private const int Overhead = 128;

    private readonly Lock sync = new();
    private readonly Queue<CastMessage> waiting = new();
    private int characters;
    private bool claimed;

    public void Add(CastMessage message)
    {
        bool full;
        lock (sync)
        {
            full = characters > MaxWaitingCharacters;
            if (!full)
            {
                waiting.Enqueue(message);
                characters += SizeOf(message);
            }
        }

        if (full)
            failed("it stopped reading");
        else if (TryClaim())
            _ = Task.Run(WriteAllAsync);
    }

    /// <summary>Makes the caller the only writer, who must then call <see cref="WriteAllAsync"/>.</summary>
    public bool TryClaim() => !Interlocked.Exchange(ref claimed, true);

    public async Task WriteAllAsync()
    {
        try
        {
            while (TakeOrRelease() is { } message)
            {
                // One write for each frame: pychromecast stalls on two frames in one TLS record.
                if (Frames.Encode(message) is { } frame)
                    await stream.WriteAsync(frame);
                else
                    oversized(message);
            }
        }
        catch (Exception exception) when (exception is IOException or ObjectDisposedException)
        {
            failed(null);
        }
    }

    private static int SizeOf(CastMessage message) => Overhead + (message.Binary?.Length ?? message.Payload.Length);

    private CastMessage? TakeOrRelease()
    {
        lock (sync)
        {
            if (waiting.TryDequeue(out var message))
                characters -= SizeOf(message);
            else
                Volatile.Write(ref claimed, false);
            return message;
        }
    }
}
