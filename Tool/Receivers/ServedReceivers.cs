namespace CastAcceptance.Tool;

/// <summary>The receiver pages that <c>--app</c> names, and the socket that they dial.</summary>
internal sealed class ServedReceivers(ServeOptions options, TrafficLog log)
{
    // Time to open a tab by hand, and less than the minute after which a sender gives up without a reason.
    private static readonly TimeSpan ReadyLimit = TimeSpan.FromSeconds(50);

    private readonly ReceiverLobby lobby = new();
    private readonly Recordings? recordings = options.Receivers.Record is { } path ? new(path, log) : null;
    private readonly ConcurrentDictionary<Task, bool> running = new();

    public void Prepare(ServedNetwork network)
    {
        foreach (var (appId, url) in options.Receivers.Apps)
            network.Cast.Apps.Host(appId, session => new WebReceiver(session, new(url, ReadyLimit, Launch)));
    }

    // A page cannot be given the token, so the route is open to it, and does its own checks.
    public void Map(IEndpointRouteBuilder app)
    {
        if (options.Receivers.Apps.Count > 0)
            app.MapGet(IpcFrame.Path, AcceptAsync).AllowAnonymous().ExcludeFromDescription();
    }

    /// <summary>Once the networks have closed, waits for the last words of each recording.</summary>
    public Task FinishAsync() => Task.WhenAll(running.Keys);

    private void Launch(WebReceiver app)
    {
        var run = Task.Run(() =>
            Task.WhenAll(lobby.LaunchAsync(app), recordings?.FollowAsync(app) ?? Task.CompletedTask)
        );
        running[run] = true;
        _ = run.ContinueWith(ended => running.TryRemove(ended, out _), TaskScheduler.Default);
    }

    private async Task AcceptAsync(HttpContext context)
    {
        var origin = context.Request.Headers.Origin.ToString();
        var appOrigin = options
            .Receivers.Apps.Values.Select(url => WebOrigin.Of(url.AbsoluteUri))
            .FirstOrDefault(each => each == origin);
        var remote = context.Connection.RemoteIpAddress;
        if (remote is null || !IPAddress.IsLoopback(remote.IsIPv4MappedToIPv6 ? remote.MapToIPv4() : remote))
            throw Refuse("A receiver page must run on this machine.");
        if (origin.Length > 0 && appOrigin is null && !WebOrigin.IsWelcome(origin, options.AllowedOrigins))
        {
            throw Refuse(
                $"The origin \"{origin}\" is not that of an --app. If your page moves there, name it with --allow-origin."
            );
        }

        using var socket = await TextSocket.AcceptAsync(context, CancellationToken.None);
        await lobby.VisitAsync(socket, appOrigin);
    }

    private ApiException Refuse(string why)
    {
        log.Add($"Refused a receiver page. {why}");
        return new(StatusCodes.Status403Forbidden, why);
    }
}
