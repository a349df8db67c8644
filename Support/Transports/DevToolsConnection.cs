using System.Collections.Concurrent;
using System.Net.WebSockets;
using System.Text.Json;

namespace CastAcceptance.Support;

/// <summary>
/// A plain Chrome DevTools Protocol socket. Selenium's own client is tied to three browser versions
/// and to one target; the few commands that we need are the same in all.
/// </summary>
internal sealed class DevToolsConnection(
    Action<string, JsonElement, string?> onEvent,
    Action<Exception> onHandlerFailed
) : IAsyncDisposable
{
    private readonly ClientWebSocket socket = new();
    private readonly SemaphoreSlim sending = new(1);
    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonElement?>> pending = new();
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
        await AskAsync(method, parameters, sessionId) is not null;

    /// <summary>Returns the command's result, or null if it failed.</summary>
    public async Task<JsonElement?> AskAsync(string method, object parameters, string? sessionId = null)
    {
        var id = Interlocked.Increment(ref lastId);
        var answer = pending[id] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        object command = sessionId is null
            ? new
            {
                id,
                method,
                @params = parameters,
            }
            : new
            {
                id,
                method,
                @params = parameters,
                sessionId,
            };

        // Checked after the command is listed, so that either this or the ending reader fails it.
        if (hasEnded)
            return null;
        await sending.WaitAsync();
        try
        {
            await socket.SendAsync(
                JsonSerializer.SerializeToUtf8Bytes(command),
                WebSocketMessageType.Text,
                true,
                CancellationToken.None
            );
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

    public async ValueTask DisposeAsync()
    {
        socket.Dispose();
        await reading;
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
            foreach (var answer in pending.Values)
                answer.TrySetResult(null);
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
        if (!message.TryGetProperty("id", out var id))
        {
            var sessionId = message.TryGetProperty("sessionId", out var session) ? session.GetString() : null;
            onEvent(message.GetProperty("method").GetString()!, message.GetProperty("params"), sessionId);
        }
        else if (pending.TryRemove(id.GetInt32(), out var answer))
        {
            answer.TrySetResult(message.TryGetProperty("result", out var result) ? result : null);
        }
    }
}
