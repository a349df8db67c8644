namespace CastAcceptance.Tool;

/// <summary>
/// Pairs launches with receiver pages. Every page dials the same address and says nothing of its app, so only its
/// origin tells it apart. Within one origin they pair in order of arrival, and the TV page is asked for one frame at a
/// time.
/// </summary>
internal sealed class ReceiverLobby
{
    private const int MaxEarlyFrames = 100;

    // Taken before a network's lock, and never inside one.
    private readonly Lock sync = new();
    private readonly List<WebReceiver> launches = [];
    private readonly List<Visitor> visitors = [];

    public async Task LaunchAsync(WebReceiver app)
    {
        Change(() => launches.Add(app));
        await app.Stopped;
        Change(() => launches.Remove(app));
    }

    /// <param name="socket">A page's socket. It may come before its launch, from a tab that the developer
    /// opened.</param>
    /// <param name="origin">Null if the page may stand for any app.</param>
    public async Task VisitAsync(TextSocket socket, string? origin)
    {
        var visitor = new Visitor(socket, origin);
        Change(() => visitors.Add(visitor));
        await socket.RunAsync(visitor.Receive);
        Change(() => visitors.Remove(visitor));
        visitor.App?.Closed(visitor);
    }

    private static string? OriginOf(WebReceiver app) => WebOrigin.Of(app.Page.Url.AbsoluteUri);

    private void Change(Action change)
    {
        lock (sync)
        {
            change();
            launches.RemoveAll(app => app.Stopped.IsCompleted);
            foreach (var app in launches.ToList())
            {
                var visitor = visitors.Find(each => each.Origin == OriginOf(app))
                    ?? visitors.Find(each => each.Origin is null);
                if (visitor is null)
                    continue;

                launches.Remove(app);
                visitors.Remove(visitor);
                visitor.Join(app);
            }

            foreach (var app in launches.DistinctBy(OriginOf))
                app.RequestBrowser();
        }
    }

    private sealed class Visitor(TextSocket socket, string? origin) : IIpcSocket
    {
        private readonly Lock sync = new();
        private readonly List<string> early = [];

        public string? Origin => origin;

        public WebReceiver? App { get; private set; }

        public void Send(string frame) => socket.Send(frame);

        public void Close() => socket.Close();

        public void Join(WebReceiver app)
        {
            lock (sync)
            {
                App = app;
                app.Opened(this);
                early.ForEach(frame => app.Receive(this, frame));
                early.Clear();
            }
        }

        public void Receive(string frame)
        {
            lock (sync)
            {
                if (App is { } app)
                    app.Receive(this, frame);
                else if (early.Count < MaxEarlyFrames)
                    early.Add(frame);
            }
        }
    }
}
