using System.Buffers;
using System.Net.WebSockets;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http;

namespace CastAcceptance.FakeCast;

/// <summary>A WebSocket of text messages. Sending never blocks, and a peer that falls too far behind is dropped.</summary>
internal sealed class TextSocket(WebSocket socket, CancellationTokenSource ending, int maxWaiting) : IDisposable
{
    public const int MaxMessageLength = 1024 * 1024;
    public const int MaxWaitingCharacters = 4 * 1024 * 1024;

    private readonly Channel<string> outbox = Channel.CreateUnbounded<string>(new() { SingleReader = true });
    private int waitingCharacters;

    /// <summary>Whether all that was sent has been written.</summary>
    public bool IsCaughtUp => Volatile.Read(ref waitingCharacters) == 0;

    public static async Task<TextSocket> AcceptAsync(
        HttpContext context,
        CancellationToken closed,
        int maxWaiting = MaxWaitingCharacters
    )
    {
        if (!context.WebSockets.IsWebSocketRequest)
            throw new BadHttpRequestException("This address takes only WebSockets.");
        return new(
            await context.WebSockets.AcceptWebSocketAsync(),
            CancellationTokenSource.CreateLinkedTokenSource(closed, context.RequestAborted),
            maxWaiting
        );
    }

    public void Send(string text)
    {
        if (Interlocked.Add(ref waitingCharacters, text.Length) - text.Length <= maxWaiting)
            outbox.Writer.TryWrite(text);
        else if (outbox.Writer.TryComplete())
            _ = Task.Run(socket.Abort);
    }

    /// <summary>Says goodbye, once all that was sent has been written.</summary>
    public void Close() => outbox.Writer.TryComplete();

    /// <summary>Carries messages both ways until either side has gone.</summary>
    public async Task RunAsync(Action<string> receive)
    {
        var writing = WriteAsync();
        try
        {
            await ReadAsync(receive);
        }
        catch (Exception error)
            when (error is WebSocketException or OperationCanceledException or IOException or ObjectDisposedException)
        {
            // The peer has gone, or the network has.
        }
        finally
        {
            await ending.CancelAsync();
            outbox.Writer.TryComplete();
            await writing.IgnoringFailure();
        }
    }

    public void Dispose()
    {
        socket.Dispose();
        ending.Dispose();
    }

    private async Task ReadAsync(Action<string> receive)
    {
        var message = new ArrayBufferWriter<byte>();
        while (true)
        {
            var part = await socket.ReceiveAsync(message.GetMemory(4096), ending.Token);
            message.Advance(part.Count);
            var isClosing = part.MessageType == WebSocketMessageType.Close;
            if (isClosing || message.WrittenCount > MaxMessageLength)
            {
                var status = isClosing ? WebSocketCloseStatus.NormalClosure : WebSocketCloseStatus.MessageTooBig;
                await socket.CloseOutputAsync(status, null, ending.Token);
                return;
            }

            if (!part.EndOfMessage)
                continue;
            receive(Encoding.UTF8.GetString(message.WrittenSpan));
            message.ResetWrittenCount();
        }
    }

    private async Task WriteAsync()
    {
        await foreach (var text in outbox.Reader.ReadAllAsync(ending.Token))
        {
            var bytes = Encoding.UTF8.GetBytes(text);
            await socket.SendAsync(bytes, WebSocketMessageType.Text, endOfMessage: true, ending.Token);
            Interlocked.Add(ref waitingCharacters, -text.Length);
        }

        await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, ending.Token);
    }
}
