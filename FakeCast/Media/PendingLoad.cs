namespace CastAcceptance.FakeCast;

/// <summary>An item on its way to the screen. Disposing of it abandons the work.</summary>
/// <remarks>The request is a LOAD: the sender's own, or one made from the item.</remarks>
internal sealed class PendingLoad(MediaPlayer player, QueueItem item, JsonObject request, MediaRequest? requester)
    : IDisposable
{
    private static readonly TimeSpan InterceptorLimit = TimeSpan.FromMinutes(1);

    private readonly CancellationTokenSource abandoned = new();
    private IDisposable? wait;
    private bool disposed;

    public QueueItem Item => item;

    /// <summary>Who waits for the outcome. Nobody does when a queue moves on.</summary>
    public MediaRequest? Requester => requester;

    public JsonObject Request { get; private set; } = request.With("media", item.Media.Copy());

    public JsonObject Media => Request.Object("media") ?? [];

    /// <summary>Intercepts and inspects the media. The outcome is never reported before this returns.</summary>
    public void Begin(Action<Inspection> done)
    {
        if (player.Script.LoadInterceptor is not { } interceptor)
        {
            Inspect(done);
            return;
        }

        var seen = new LoadRequest(Request.Copy());
        Await(done, async cancellation =>
        {
            await interceptor(seen, cancellation).WaitAsync(InterceptorLimit, cancellation);
            var rewritten = CastJson.Parse(seen.Json.ToWire()) ?? [];
            return () =>
            {
                Request = rewritten;
                if (seen.Failure is { } failure)
                    done(Inspection.Failed(failure));
                else
                    Inspect(done);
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

    private void Inspect(Action<Inspection> done)
    {
        var (app, device) = (player.Script, player.Device);
        var tv = new PlayingTv(app.AppId, device.Model, device.HlsPlayer) { IsStandIn = app.IsStandIn };
        var inspector = new MediaInspector(player.Network.Media, tv, Request.Copy());
        var known = item.Inspected is { } earlier && earlier.Url == Media.Url() ? earlier : inspector.WithoutFetching();
        if (known is null)
        {
            Await(done, async cancellation =>
            {
                var inspection = await inspector.FetchAsync(cancellation);
                return () => done(inspection);
            });
        }
        else if (known.LoadTime > TimeSpan.Zero)
        {
            wait = player.Clock.Schedule(known.LoadTime, () => done(known));
        }
        else
        {
            Resume(() => done(known));
        }
    }

    /// <summary>Does slow work away from the dispatcher, and then runs on the dispatcher the step that the work returns.</summary>
    private void Await(Action<Inspection> done, Func<CancellationToken, Task<Action>> work)
    {
        var pending = player.Clock.BeginPendingWork();
        var cancellation = abandoned.Token;
        _ = Task.Run(async () =>
        {
            Action next;
            try
            {
                next = await work(cancellation);
            }
            catch (Exception exception)
            {
                next = () =>
                {
                    player.Device.Problem($"The load interceptor or the media handler failed: {exception}");
                    done(Inspection.Failed(new(exception.Message, MediaFailure.LoadFailed)));
                };
            }

            player.Network.Dispatcher.Post(() =>
            {
                Resume(next);
                player.Network.Dispatcher.Post(() => pending.Dispose());
            });
        });
    }

    private void Resume(Action step) =>
        player.Network.Dispatcher.Post(() =>
        {
            if (!disposed)
                step();
        });
}
