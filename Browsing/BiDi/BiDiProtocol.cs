using OpenQA.Selenium.BiDi;
using OpenQA.Selenium.BiDi.BrowsingContext;
using OpenQA.Selenium.BiDi.Input;
using OpenQA.Selenium.BiDi.Network;
using OpenQA.Selenium.BiDi.Script;
using OpenQA.Selenium.BiDi.Storage;

namespace CastAcceptance.Browsing.BiDi;

/// <summary>WebDriver BiDi, which works in every browser and through every Grid.</summary>
internal sealed class BiDiProtocol : IBrowserProtocol
{
    private readonly string channel = $"castacceptance-{Guid.NewGuid():N}";
    private readonly ConcurrentDictionary<PreloadScript, string?> userContextOfScript = new();

    private BiDiProtocol(IBiDi bidi) => (BiDi, Listener) = (bidi, new(bidi, channel, Events));

    public IBiDi BiDi { get; }

    public BiDiEvents Listener { get; }

    public BrowserEvents Events { get; } = new();

    public static async Task<BiDiProtocol> StartAsync(IBiDi bidi, string script)
    {
        var protocol = new BiDiProtocol(bidi);
        await protocol.Listener.ListenAsync();
        await protocol.AddScriptAsync(userContext: null, script, CancellationToken.None);
        return protocol;
    }

    public Task PingAsync(CancellationToken cancellation) =>
        BiDi.Browser.GetUserContextsAsync(cancellationToken: cancellation);

    public async Task<string> CreateUserContextAsync(CancellationToken cancellation) =>
        (await BiDi.Browser.CreateUserContextAsync(cancellationToken: cancellation)).UserContext.Id;

    public async Task RemoveUserContextAsync(string userContext, CancellationToken cancellation)
    {
        await RemoveScriptsAsync(userContext, cancellation);
        await BiDi.Browser.RemoveUserContextAsync(new(BiDi, userContext), cancellationToken: cancellation);
    }

    public Task AddScriptToUserContextAsync(string userContext, string function, CancellationToken cancellation) =>
        AddScriptAsync(userContext, function, cancellation);

    public async Task<IReadOnlyList<StoredCookie>> ReadCookiesAsync(string userContext, CancellationToken cancellation)
    {
        var jar = await BiDi.Storage.GetCookiesAsync(new() { Partition = PartitionOf(userContext) }, cancellation);
        return
        [
            .. jar.Cookies.Select(cookie => new StoredCookie(
                cookie.Name,
                (cookie.Value as StringBytesValue)?.Value ?? "",
                cookie.Domain
            )
            {
                Path = cookie.Path,
                IsSecure = cookie.Secure,
                IsHttpOnly = cookie.HttpOnly,
                SameSite = $"{cookie.SameSite}",
            }),
        ];
    }

    public Task AddCookieAsync(string userContext, StoredCookie cookie, CancellationToken cancellation)
    {
        var partial = new PartialCookie(cookie.Name, cookie.Value, cookie.Domain)
        {
            Path = cookie.Path,
            Secure = cookie.IsSecure,
            HttpOnly = cookie.IsHttpOnly,
            SameSite = cookie.PolicyToSet is { } policy ? Enum.Parse<SameSite>(policy) : null,
        };
        return BiDi.Storage.SetCookieAsync(partial, new() { Partition = PartitionOf(userContext) }, cancellation);
    }

    public async Task<string> OpenTabAsync(string userContext, bool inOwnWindow, CancellationToken cancellation)
    {
        var type = inOwnWindow ? ContextType.Window : ContextType.Tab;
        var created = await BiDi.BrowsingContext.CreateAsync(
            type,
            new() { UserContext = new(BiDi, userContext) },
            cancellation
        );
        return created.Context.Id;
    }

    public Task CloseTabAsync(string tab, CancellationToken cancellation) =>
        Context(tab).CloseAsync(cancellationToken: cancellation);

    public Task AddScriptToTabAsync(string tab, string function, CancellationToken cancellation) =>
        Context(tab).Script.AddPreloadScriptAsync(function, new() { Arguments = [Send()] }, cancellation);

    public async Task EmulateDeviceAsync(
        string tab,
        string userAgent,
        int width,
        int height,
        CancellationToken cancellation
    )
    {
        Task naming = BiDi.Emulation.SetUserAgentOverrideAsync(
            userAgent,
            new() { Contexts = [Context(tab)] },
            cancellation
        );
        await Context(tab).SetViewportAsync(new() { Viewport = new Viewport(width, height) }, cancellation);
        await naming.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public Task NavigateAsync(string tab, string url, CancellationToken cancellation) =>
        Context(tab).NavigateAsync(url, new() { Wait = ReadinessState.None }, cancellation);

    public Task ReloadAsync(string tab, CancellationToken cancellation) =>
        Context(tab).ReloadAsync(new() { Wait = ReadinessState.None }, cancellation);

    public async Task<byte[]> ScreenshotAsync(string tab, CancellationToken cancellation) =>
        (await Context(tab).CaptureScreenshotAsync(cancellationToken: cancellation)).ToByteArray();

    public async Task<string?> CallAsync(
        Frame frame,
        string function,
        string[] arguments,
        CancellationToken cancellation
    )
    {
        var options = new CallFunctionOptions { Arguments = [.. arguments.Select(text => new StringLocalValue(text))] };
        var result = await BiDi.Script.CallFunctionAsync(
            function,
            true,
            new RealmTarget(new(BiDi, frame.Realm)),
            options,
            cancellation
        );
        return result is EvaluateResultException thrown
            ? throw new InvalidOperationException(thrown.ExceptionDetails.Text)
            : (result.AsSuccessResult() as StringRemoteValue)?.Value;
    }

    public Task PointAsync(Frame frame, Point[] path, bool click, CancellationToken cancellation)
    {
        var moves = path.Select(point => new PointerMoveAction(point.X, point.Y) { Duration = 0 });
        var mouse = new PointerSourceActions(
            "mouse",
            click ? [.. moves, new PointerDownAction(0), new PointerUpAction(0)] : [.. moves]
        );
        return BiDi.Input.PerformActionsAsync(Context(frame.Context), [mouse], cancellationToken: cancellation);
    }

    public async Task RunInWorkersAsync(string script, CancellationToken cancellation)
    {
        var all = await BiDi.Script.GetRealmsAsync(cancellationToken: cancellation);
        await Task.WhenAll(
            all.Realms.Where(realm =>
                    realm is DedicatedWorkerRealmInfo or SharedWorkerRealmInfo or ServiceWorkerRealmInfo
                )
                .Select(worker =>
                    BiDi.Script.EvaluateAsync(
                        script,
                        false,
                        new RealmTarget(worker.Realm),
                        cancellationToken: cancellation
                    )
                )
        );
    }

    public Task ListenToResponsesAsync(CancellationToken cancellation) => Listener.ListenToResponsesAsync();

    // A borrowed browser lives on, and must not keep our script.
    public async ValueTask DisposeAsync()
    {
        await using (BiDi)
            await RemoveScriptsAsync(userContext: null, CancellationToken.None);
    }

    private static StorageKeyPartitionDescriptor PartitionOf(string userContext) => new() { UserContext = userContext };

    private BrowsingContext Context(string id) => new(BiDi, id);

    private ChannelLocalValue Send() => new(new(new Channel(BiDi, channel)));

    private async Task AddScriptAsync(string? userContext, string function, CancellationToken cancellation)
    {
        var options = new AddPreloadScriptOptions
        {
            Arguments = [Send()],
            UserContexts = userContext is null ? null : [new(BiDi, userContext)],
        };
        userContextOfScript[(await BiDi.Script.AddPreloadScriptAsync(function, options, cancellation)).Script] =
            userContext;
    }

    private async Task RemoveScriptsAsync(string? userContext, CancellationToken cancellation)
    {
        foreach (var (script, _) in userContextOfScript.Where(each => each.Value == userContext))
        {
            userContextOfScript.TryRemove(script, out _);
            await BiDi.Script.RemovePreloadScriptAsync(script, cancellationToken: cancellation);
        }
    }
}
