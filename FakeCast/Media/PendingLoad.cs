namespace CastAcceptance.FakeCast;

/// <summary>An item on its way to the screen. Disposing of it abandons the work.</summary>
/// <param name="item">Its place in the queue.</param>
/// <param name="request">A LOAD that describes it: the sender's own, or one made from the item.</param>
/// <param name="asker">Who waits for the outcome. Nobody does when a queue moves on.</param>
internal sealed class PendingLoad(QueueItem item, JsonObject request, MediaRequest? asker) : IDisposable
{
    private static readonly TimeSpan InterceptorLimit = TimeSpan.FromMinutes(1);

    private readonly CancellationTokenSource abandoned = new();
    private IDisposable? wait;
    private bool disposed;

    public QueueItem Item => item;

    public MediaRequest? Asker => asker;

    public JsonObject Request { get; private set; } = request.With("media", item.Media.Copy());

    public JsonObject Media => Request.Object("media") ?? [];

    /// <summary>Intercepts and inspects the media. The outcome is never reported before this returns.</summary>
    public void Begin(MediaPlayer player, Action<Inspection> done)
    {
        if (player.Script.LoadInterceptor is not { } interceptor)
        {
            Inspect(player, done);
            return;
        }

        var seen = new LoadRequest(Request.Copy());
        Await(player, done, async cancellation =>
        {
            await interceptor(seen, cancellation).WaitAsync(InterceptorLimit, cancellation).ConfigureAwait(false);
            var rewritten = CastJson.Parse(seen.Json.ToWire()) ?? [];
            return () =>
            {
                Request = rewritten;
                if (seen.Failure is { } failure)
                    done(Inspection.Failed(failure));
                else
                    Inspect(player, done);
            };
        });
    }

    public void Dispose()
    {
        if (disposed)
            return;

        disposed = true;
        wait?.Dispose();

        // Cancelling runs users' code, which must not happen while the network is locked.
        _ = abandoned.CancelAsync();
    }

    private void Inspect(MediaPlayer player, Action<Inspection> done)
    {
        var network = player.Network;
        var tv = new PlayingTv(player.Script.AppId, player.Device.Model, player.Device.HlsPlayer)
        {
            IsStandIn = player.Script.IsStandIn,
        };
        var inspector = new MediaInspector(network.Media, tv, Request.Copy());
        var known = item.Inspected is { } earlier && earlier.Url == Media.Url() ? earlier : inspector.WithoutFetching();
        if (known is null)
        {
            Await(player, done, async cancellation =>
            {
                var inspection = await inspector.FetchAsync(cancellation).ConfigureAwait(false);
                return () => done(inspection);
            });
        }
        else if (known.LoadTime > TimeSpan.Zero)
        {
            wait = network.Clock.Schedule(known.LoadTime, () => done(known));
        }
        else
        {
            Resume(network, () => done(known));
        }
    }

    /// <summary>
    /// Does slow work away from the dispatcher, and then runs on the dispatcher the step that the work returns.
    /// </summary>
    private void Await(MediaPlayer player, Action<Inspection> done, Func<CancellationToken, Task<Action>> work)
    {
        var network = player.Network;
        var pending = network.Clock.BeginPendingWork();
        var cancellation = abandoned.Token;
        _ = Task.Run(async () =>
        {
            Action next;
            try
            {
                next = await work(cancellation).ConfigureAwait(false);
            }
            catch (Exception exception)
            {
                next = () =>
                {
                    network.Journal.Problem(
                        player.Device.Name,
                        $"The load interceptor or the media handler failed: {exception}"
                    );
                    done(Inspection.Failed(new(exception.Message, MediaFailure.LoadFailed)));
                };
            }

            network.Dispatcher.Post(() =>
            {
                Resume(network, next);
                network.Dispatcher.Post(() => pending.Dispose());
            });
        });
    }

    private void Resume(NetworkServices network, Action step) =>
        network.Dispatcher.Post(() =>
        {
            if (!disposed)
                step();
        });
}
