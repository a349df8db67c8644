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

    public Task PingAsync(CancellationToken token) => BiDi.Browser.GetUserContextsAsync(cancellationToken: token);

    public async Task<string> CreateUserContextAsync(CancellationToken token) =>
        (await BiDi.Browser.CreateUserContextAsync(cancellationToken: token)).UserContext.Id;

    public async Task RemoveUserContextAsync(string userContext, CancellationToken token)
    {
        await RemoveScriptsAsync(userContext, token);
        await BiDi.Browser.RemoveUserContextAsync(new(BiDi, userContext), cancellationToken: token);
    }

    public Task AddScriptToUserContextAsync(string userContext, string function, CancellationToken token) =>
        AddScriptAsync(userContext, function, token);

    public async Task<IReadOnlyList<StoredCookie>> ReadCookiesAsync(string userContext, CancellationToken token)
    {
        var jar = await BiDi.Storage.GetCookiesAsync(new() { Partition = PartitionOf(userContext) }, token);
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

    public Task AddCookieAsync(string userContext, StoredCookie cookie, CancellationToken token)
    {
        var partial = new PartialCookie(cookie.Name, cookie.Value, cookie.Domain)
        {
            Path = cookie.Path,
            Secure = cookie.IsSecure,
            HttpOnly = cookie.IsHttpOnly,
            SameSite = cookie.PolicyToSet is { } policy ? Enum.Parse<SameSite>(policy) : null,
        };
        return BiDi.Storage.SetCookieAsync(partial, new() { Partition = PartitionOf(userContext) }, token);
    }

    public async Task<string> OpenTabAsync(string userContext, bool inOwnWindow, CancellationToken token)
    {
        var type = inOwnWindow ? ContextType.Window : ContextType.Tab;
        var created = await BiDi.BrowsingContext.CreateAsync(
            type,
            new() { UserContext = new(BiDi, userContext) },
            token
        );
        return created.Context.Id;
    }

    public Task CloseTabAsync(string tab, CancellationToken token) => Context(tab).CloseAsync(cancellationToken: token);

    public Task AddScriptToTabAsync(string tab, string function, CancellationToken token) =>
        Context(tab).Script.AddPreloadScriptAsync(function, new() { Arguments = [Send()] }, token);

    public async Task EmulateDeviceAsync(string tab, string? userAgent, int width, int height, CancellationToken token)
    {
        var naming = userAgent is null
            ? Task.CompletedTask
            : BiDi.Emulation.SetUserAgentOverrideAsync(userAgent, new() { Contexts = [Context(tab)] }, token);
        await Context(tab).SetViewportAsync(new() { Viewport = new Viewport(width, height) }, token);
        await naming.IgnoringFailure();
    }

    public Task NavigateAsync(string tab, string url, CancellationToken token) =>
        Context(tab).NavigateAsync(url, new() { Wait = ReadinessState.None }, token);

    public Task ReloadAsync(string tab, CancellationToken token) =>
        Context(tab).ReloadAsync(new() { Wait = ReadinessState.None }, token);

    public async Task<byte[]> ScreenshotAsync(string tab, PictureFormat format, CancellationToken token)
    {
        var quality = format == PictureFormat.Png ? (double?)null : PictureFormats.Quality / 100.0;
        var how = new CaptureScreenshotOptions { Format = new(format.MediaType()) { Quality = quality } };
        return (await Context(tab).CaptureScreenshotAsync(how, token)).ToByteArray();
    }

    public async Task<string?> CallAsync(Frame frame, string function, string[] arguments, CancellationToken token)
    {
        var options = new CallFunctionOptions { Arguments = [.. arguments.Select(text => new StringLocalValue(text))] };
        var target = new RealmTarget(new(BiDi, frame.Realm));
        var result = await BiDi.Script.CallFunctionAsync(function, true, target, options, token);
        return result is EvaluateResultException thrown
            ? throw new ScriptException(thrown.ExceptionDetails.Text)
            : (result.AsSuccessResult() as StringRemoteValue)?.Value;
    }

    public Task PointAsync(Frame frame, Point[] path, bool click, CancellationToken token)
    {
        var moves = path.Select(point => new PointerMoveAction(point.X, point.Y) { Duration = 0 });
        var mouse = new PointerSourceActions(
            "mouse",
            click ? [.. moves, new PointerDownAction(0), new PointerUpAction(0)] : [.. moves]
        );
        return BiDi.Input.PerformActionsAsync(Context(frame.Context), [mouse], cancellationToken: token);
    }

    public async Task RunInWorkersAsync(string script, CancellationToken token)
    {
        var all = await BiDi.Script.GetRealmsAsync(cancellationToken: token);
        var workers = all.Realms.Where(realm =>
            realm is DedicatedWorkerRealmInfo or SharedWorkerRealmInfo or ServiceWorkerRealmInfo
        );
        var targets = workers.Select(worker => new RealmTarget(worker.Realm));
        await Task.WhenAll(
            targets.Select(each => BiDi.Script.EvaluateAsync(script, false, each, cancellationToken: token))
        );
    }

    // A borrowed browser lives on, and must not keep our script.
    public async ValueTask DisposeAsync()
    {
        await using (BiDi)
            await RemoveScriptsAsync(userContext: null, CancellationToken.None);
    }

    private static StorageKeyPartitionDescriptor PartitionOf(string userContext) => new() { UserContext = userContext };

    private BrowsingContext Context(string id) => new(BiDi, id);

    private ChannelLocalValue Send() => new(new(new Channel(BiDi, channel)));

    private async Task AddScriptAsync(string? userContext, string function, CancellationToken token)
    {
        var options = new AddPreloadScriptOptions
        {
            Arguments = [Send()],
            UserContexts = userContext is null ? null : [new(BiDi, userContext)],
        };
        userContextOfScript[(await BiDi.Script.AddPreloadScriptAsync(function, options, token)).Script] = userContext;
    }

    private async Task RemoveScriptsAsync(string? userContext, CancellationToken token)
    {
        foreach (var (script, _) in userContextOfScript.Where(each => each.Value == userContext))
        {
            userContextOfScript.TryRemove(script, out _);
            await BiDi.Script.RemovePreloadScriptAsync(script, cancellationToken: token);
        }
    }
}
