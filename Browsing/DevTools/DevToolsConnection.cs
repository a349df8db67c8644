using System.Net.WebSockets;
using System.Text.Encodings.Web;

namespace CastAcceptance.Browsing.DevTools;

/// <summary>
/// A plain Chrome DevTools Protocol socket. Selenium's own client is tied to three browser versions
/// and to one target; the few commands that we need are the same in all.
/// </summary>
internal sealed class DevToolsConnection(
    Action<string, JsonElement, string?> onEvent,
    Action<Exception> onHandlerFailed
) : IAsyncDisposable
{
    private static readonly JsonSerializerOptions Wire = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly ClientWebSocket socket = new();
    private readonly SemaphoreSlim sending = new(1);
    private readonly ConcurrentDictionary<int, (string? Session, TaskCompletionSource<JsonElement?> Answer)> pending =
        new();
    private Task reading = Task.CompletedTask;
    private int lastId;
    private volatile bool hasEnded;

    public async Task ConnectAsync(Uri address)
    {
        socket.Options.Proxy = null;
        await socket.ConnectAsync(address, CancellationToken.None);
        reading = Task.Run(ReadAsync);
    }

    /// <summary>Returns false if the command failed, as it does once its target has gone.</summary>
    public async Task<bool> SendAsync(string method, object parameters, string? sessionId = null) =>
        (await ExchangeAsync(method, parameters, sessionId))?.Find("result") is not null;

    /// <summary>Returns the command's result.</summary>
    /// <exception cref="RefusedCommandException">It failed.</exception>
    public async Task<JsonElement> QueryAsync(
        string method,
        object parameters,
        string? sessionId = null,
        CancellationToken token = default
    )
    {
        var answer = await ExchangeAsync(method, parameters, sessionId).WaitAsync(token);
        return answer?.Find("result")
            ?? throw new RefusedCommandException(answer?.Find("error")?.Text("message") ?? "The tab has gone.");
    }

    public async ValueTask DisposeAsync()
    {
        socket.Dispose();
        await reading;
    }

    // Commands leave in the order of the calls, so a caller may send several without waiting.
    private async Task<JsonElement?> ExchangeAsync(string method, object parameters, string? sessionId)
    {
        var id = Interlocked.Increment(ref lastId);
        var answer = new TaskCompletionSource<JsonElement?>(TaskCreationOptions.RunContinuationsAsynchronously);
        pending[id] = (sessionId, answer);

        // Checked after the command is listed, so that either this or the ending reader fails it.
        if (hasEnded)
            return null;
        var command = JsonSerializer.SerializeToUtf8Bytes(new Command(id, method, parameters, sessionId), Wire);
        await sending.WaitAsync();
        try
        {
            await socket.SendAsync(command, WebSocketMessageType.Text, true, CancellationToken.None);
        }
        catch (Exception error)
            when (error is WebSocketException or ObjectDisposedException or OperationCanceledException)
        {
            answer.TrySetResult(null);
        }
        finally
        {
            sending.Release();
        }

        return await answer.Task;
    }

    private async Task ReadAsync()
    {
        var chunk = new byte[16_384];
        using var message = new MemoryStream();
        try
        {
            while (
                await socket.ReceiveAsync(chunk, CancellationToken.None)
                    is { MessageType: not WebSocketMessageType.Close } part
            )
            {
                message.Write(chunk, 0, part.Count);
                if (!part.EndOfMessage)
                    continue;
                TakeSafely(message.ToArray());
                message.SetLength(0);
            }
        }
        catch (Exception error)
            when (error is WebSocketException or ObjectDisposedException or OperationCanceledException)
        {
            // The browser has closed, or we have.
        }
        finally
        {
            hasEnded = true;
            GiveUp(_ => true);
        }
    }

    // An exception would end the reader, and no later command would get its answer.
    private void TakeSafely(byte[] message)
    {
        try
        {
            Take(JsonSerializer.Deserialize<JsonElement>(message));
        }
        catch (Exception error)
        {
            onHandlerFailed(error);
        }
    }

    private void Take(JsonElement message)
    {
        if (message.Find("id") is { } id)
        {
            if (pending.TryRemove(id.GetInt32(), out var command))
                command.Answer.TrySetResult(message);
            return;
        }

        // A target that closes leaves its commands unanswered.
        var (method, details) = (message.Text("method"), message.GetProperty("params"));
        if (method == "Target.detachedFromTarget")
            GiveUp(session => session == details.Text("sessionId"));
        onEvent(method, details, message.Find("sessionId")?.GetString());
    }

    private void GiveUp(Func<string?, bool> isOfSession)
    {
        foreach (var (id, command) in pending.Where(each => isOfSession(each.Value.Session)))
        {
            pending.TryRemove(id, out _);
            command.Answer.TrySetResult(null);
        }
    }

    private sealed record Command(int Id, string Method, object Params, string? SessionId);
}
