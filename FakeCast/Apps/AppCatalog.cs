namespace CastAcceptance.FakeCast;

/// <summary>The receiver apps that a network's devices can launch.</summary>
public sealed class AppCatalog
{
    private const string DefaultName = "Default Media Receiver";
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly CastNetwork network;
    private readonly Dictionary<string, Func<AppSession, IReceiverApp>> factories = new(AnyCase);
    private readonly Dictionary<string, ReceiverApp> scripted = new(AnyCase);

    internal AppCatalog(CastNetwork network)
    {
        this.network = network;
        Script(FakeChromecast.DefaultMediaReceiverAppId, DefaultName);
    }

    /// <summary>Registers an app that plays media as the default receiver does, or returns the one that has this id.</summary>
    /// <param name="appId">The id that senders launch.</param>
    /// <param name="displayName">What a new app calls itself.</param>
    /// <exception cref="ArgumentException">The id or the name is blank.</exception>
    public ReceiverApp Register(string appId, string displayName = "Custom Receiver") =>
        network.Dispatcher.Read(() =>
        {
            ArgumentException.ThrowIfNullOrWhiteSpace(appId);
            ArgumentException.ThrowIfNullOrWhiteSpace(displayName);
            if (scripted.TryGetValue(appId, out var known))
                return known;

            Announce(appId);
            return Script(appId, displayName);
        });

    /// <summary>Registers an app that is implemented elsewhere.</summary>
    internal void Host(string appId, Func<AppSession, IReceiverApp> create) =>
        network.Dispatcher.Invoke(() =>
        {
            scripted.Remove(appId);
            factories[appId] = create;
            Announce(appId);
        });

    internal Func<AppSession, IReceiverApp>? Find(string appId) =>
        factories.GetValueOrDefault(appId) ?? (network.Options.RunUnknownApps ? StandIn : null);

    /// <summary>Whether somebody has said what this app is. The default receiver and a stand-in are only what it is otherwise.</summary>
    internal bool IsChosen(string appId) =>
        network.Dispatcher.Read(() =>
            factories.ContainsKey(appId)
            && scripted.GetValueOrDefault(appId)
                is not ({ IsStandIn: true } or { AppId: FakeChromecast.DefaultMediaReceiverAppId })
        );

    /// <summary>A scripted app as it is, or else a scriptable stand-in. Null for an app that is hosted.</summary>
    internal ReceiverApp? StandInFor(string appId) =>
        network.Dispatcher.Read(() =>
            scripted.GetValueOrDefault(appId)
            ?? (factories.ContainsKey(appId) ? null : Script(appId, DefaultName, isStandIn: true))
        );

    private SimulatedApp StandIn(AppSession session) =>
        new(session, new ReceiverApp(network.Dispatcher, session.AppId, DefaultName) { IsStandIn = true });

    private ReceiverApp Script(string appId, string displayName, bool isStandIn = false)
    {
        var app = scripted[appId] = new ReceiverApp(network.Dispatcher, appId, displayName) { IsStandIn = isStandIn };
        factories[appId] = session => new SimulatedApp(session, app);
        return app;
    }

    private void Announce(string appId) => network.Announce("network", $"has the app \"{appId}\"");
}
