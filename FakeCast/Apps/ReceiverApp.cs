namespace CastAcceptance.FakeCast;

/// <summary>
/// A receiver app scripted in C#: the default media receiver, plus what you add. Get one from
/// <see cref="AppCatalog.Register"/>.
/// </summary>
public sealed class ReceiverApp
{
    private readonly Dispatcher dispatcher;

    internal ReceiverApp(Dispatcher dispatcher, string appId, string displayName)
    {
        this.dispatcher = dispatcher;
        AppId = appId;
        DisplayName = displayName;
    }

    internal event Action? NamespacesChanged;

    /// <summary>The id that senders launch.</summary>
    public string AppId { get; }

    /// <summary>What the app calls itself.</summary>
    public string DisplayName { get; }

    /// <summary>Whether it stands in for an app that we know nothing about, and that may resolve content ids itself.</summary>
    internal bool IsStandIn { get; init; }

    internal Dictionary<string, Action<ReceivedMessage>> Listeners { get; } = [];

    internal Func<LoadRequest, CancellationToken, Task>? LoadInterceptor { get; private set; }

    /// <summary>Listens to a custom namespace, in place of any earlier listener. It takes effect on running sessions too.</summary>
    /// <param name="namespace">Starts with <c>urn:x-cast:</c>.</param>
    /// <param name="listener">Runs while the network is locked, so it must not block. An exception becomes a problem in
    /// the journal.</param>
    /// <exception cref="ArgumentException">That is not a custom namespace.</exception>
    public ReceiverApp Listen(string @namespace, Action<ReceivedMessage> listener)
    {
        var hasPrefix = @namespace.StartsWith(CastNamespaces.Prefix, StringComparison.Ordinal);
        if (!hasPrefix || @namespace == CastNamespaces.Media)
        {
            throw new ArgumentException(
                $"\"{@namespace}\" is not a custom namespace. One looks like \"{CastNamespaces.Prefix}com.example.chat\".",
                nameof(@namespace)
            );
        }

        dispatcher.Invoke(() =>
        {
            Listeners[@namespace] = listener;
            NamespacesChanged?.Invoke();
        });
        return this;
    }

    /// <summary>Sees every item before it loads, and may rewrite or fail it. Replaces any earlier interceptor.</summary>
    /// <param name="interceptor">Has a minute of real time. An exception fails the load, and becomes a problem in the
    /// journal.</param>
    public ReceiverApp InterceptLoad(Func<LoadRequest, CancellationToken, Task> interceptor)
    {
        dispatcher.Invoke(() => LoadInterceptor = interceptor);
        return this;
    }
}
