using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace CastAcceptance.FakeCast;

/// <summary>Listens on loopback where a receiver page looks for its device, and gives each connection a replay of its own.</summary>
public sealed class ReplayServer : IAsyncDisposable
{
    private const int MaxConnections = 100;

    // A socket gives no sign that the page has said all, and a reply that was not recorded has no time to wait for.
    private static readonly TimeSpan TimeForLastWords = TimeSpan.FromMilliseconds(250);

    private readonly ReceiverScenario scenario;
    private readonly ReplayServerOptions options;
    private readonly Socket listening;
    private readonly WebApplication web;
    private readonly Channel<ReplayResult> results = Channel.CreateBounded<ReplayResult>(
        new BoundedChannelOptions(MaxConnections) { FullMode = BoundedChannelFullMode.DropOldest }
    );

    private int connections;

    private ReplayServer(ReceiverScenario scenario, ReplayServerOptions options)
    {
        (this.scenario, this.options) = (scenario, options);
        listening = ListeningSocket.Open(new(IPAddress.Loopback, options.Port));
        Url = new($"ws://localhost:{((IPEndPoint)listening.LocalEndPoint!).Port}{IpcFrame.Path}");

        var builder = WebServer.CreateBuilder();
        builder
            .WebHost.UseSockets(transport => transport.CreateBoundListenSocket = _ => listening)
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Limits.MaxConcurrentUpgradedConnections = MaxConnections;
                kestrel.Listen(listening.LocalEndPoint);
            });

        web = builder.Build();
        web.UseWebSockets();
        web.Run(AnswerAsync);
    }

    /// <summary>The address of the socket.</summary>
    public Uri Url { get; }

    /// <summary>Returns once pages can connect.</summary>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public static async Task<ReplayServer> StartAsync(ReceiverScenario scenario, ReplayServerOptions? options = null)
    {
        var server = new ReplayServer(scenario, options ?? new());
        await server.web.StartAsync().ConfigureAwait(false);
        return server;
    }

    /// <summary>Waits for the next replay to end. Its socket stays open. Up to 100 unread results are kept.</summary>
    public async Task<ReplayResult> NextResultAsync(CancellationToken cancellation = default) =>
        await results.Reader.ReadAsync(cancellation).ConfigureAwait(false);

    /// <summary>Ends every replay, and frees the port.</summary>
    public async ValueTask DisposeAsync()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMilliseconds(500));
        await web.StopAsync(patience.Token).ConfigureAwait(false);
        await web.DisposeAsync().ConfigureAwait(false);
        listening.Dispose();
        results.Writer.TryComplete();
    }

    private (int Status, string Why)? FindRefusal(HttpRequest request)
    {
        const int Forbidden = StatusCodes.Status403Forbidden;
        var origin = request.Headers.Origin.ToString();
        if (!WebOrigin.IsLoopback(request.Host.Host))
            return (Forbidden, $"The host name \"{request.Host.Host}\" is not allowed. Use localhost.");
        if (origin.Length > 0 && !WebOrigin.IsWelcome(origin, options.AllowedOrigins))
            return (Forbidden, $"The origin \"{origin}\" is not allowed. If it is yours, name it with --allow-origin.");
        if (request.Path == IpcFrame.Path && request.HttpContext.WebSockets.IsWebSocketRequest)
            return null;
        var advice = "Open your receiver page in a browser, and it connects by itself.";
        return (StatusCodes.Status404NotFound, $"There is only a WebSocket here, {Url}. {advice}");
    }

    private async Task AnswerAsync(HttpContext context)
    {
        if (FindRefusal(context.Request) is var (status, why))
        {
            options.Log?.Invoke($"Refused a request. {why}");
            await Results.Text(why, statusCode: status).ExecuteAsync(context);
            return;
        }

        var number = Interlocked.Increment(ref connections);
        void Log(string line) => options.Log?.Invoke($"[{number}] {line}");

        // The whole file may be due at once, and is in memory anyway.
        using var socket = await TextSocket.AcceptAsync(context, web.Lifetime.ApplicationStopping, int.MaxValue);
        using var closed = new CancellationTokenSource();
        var replay = new Replay(scenario, options.Replay);
        void Send(string frame)
        {
            Log($">> {frame}");
            socket.Send(frame);
        }

        Log("A receiver has connected.");
        var running = RunAsync(replay, Send, closed.Token);
        await socket.RunAsync(frame =>
        {
            Log($"<< {frame}");
            replay.Receive(frame);
        });
        await closed.CancelAsync();
        await running;
        Log("The receiver has gone.");
    }

    private async Task RunAsync(Replay replay, Action<string> send, CancellationToken closed)
    {
        await replay.RunAsync(send, closed).ConfigureAwait(false);
        await Task.Delay(TimeForLastWords, closed).IgnoringFailure();
        results.Writer.TryWrite(new(replay.Sent, replay.Differences));
    }
}
