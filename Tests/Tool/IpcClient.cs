using System.Net.WebSockets;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>A receiver page's real socket.</summary>
internal sealed class IpcClient : IDisposable
{
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(1));

    public static async Task<IpcClient> ConnectAsync(
        int port,
        string origin = "http://localhost:3000",
        string host = "localhost"
    )
    {
        var client = new IpcClient();
        client.socket.Options.SetRequestHeader("Origin", origin);
        client.socket.Options.SetRequestHeader("Host", host);
        await client.socket.ConnectAsync(new($"ws://127.0.0.1:{port}{IpcFrame.Path}"), client.patience.Token);
        return client;
    }

    public Task SendAsync(string frame) =>
        socket.SendAsync(Encoding.UTF8.GetBytes(frame), WebSocketMessageType.Text, true, patience.Token);

    /// <summary>The next frame, or null once the other side has closed.</summary>
    public async Task<string?> ReceiveAsync()
    {
        var (buffer, length) = (new byte[65_536], 0);
        while (
            await socket.ReceiveAsync(buffer.AsMemory(length), patience.Token)
                is { MessageType: WebSocketMessageType.Text } part
        )
        {
            length += part.Count;
            if (part.EndOfMessage)
                return Encoding.UTF8.GetString(buffer, 0, length);
        }

        return null;
    }

    public void Dispose()
    {
        socket.Dispose();
        patience.Dispose();
    }
}
