using System.Text.Json;
using OpenQA.Selenium.BiDi;
using OpenQA.Selenium.BiDi.BrowsingContext;
using OpenQA.Selenium.BiDi.Input;

namespace CastAcceptance.Support;

internal sealed record Point(double X, double Y);

/// <summary>One tab, driven through BiDi with real pointer input.</summary>
internal sealed class Tab(BiDiSession session, string id)
{
    private const string AgentFunction = "(name, json) => window[Symbol.for('castacceptance.agent')](name, json)";

    private static readonly TimeSpan ScreenshotLimit = TimeSpan.FromSeconds(10);

    private readonly BrowsingContext context = new(session.BiDi, id);

    public string Id => id;

    public IReadOnlyList<Frame> Frames => session.Documents.In(id);

    public Frame? Top => Frames is [{ IsTop: true } top, ..] ? top : null;

    /// <summary>
    /// A further tab gets a window of its own, because browsers slow down a tab that is behind another.
    /// </summary>
    public static async Task<Tab> OpenAsync(BiDiSession session, string userContext)
    {
        var type = session.Documents.HasTabsInUse ? ContextType.Window : ContextType.Tab;
        var options = new CreateOptions { UserContext = new(session.BiDi, userContext) };
        var created = await session.RunAsync(cancellation =>
            session.BiDi.BrowsingContext.CreateAsync(type, options, cancellation)
        );
        return new(session, created.Context.Id);
    }

    /// <summary>Starts to load a page. Returns null, or the browser's reason for failing.</summary>
    public Task<string?> NavigateAsync(string url, TimeSpan limit) =>
        LoadAsync(
            cancellation => context.NavigateAsync(url, new() { Wait = ReadinessState.None }, cancellation),
            limit
        );

    public Task<string?> ReloadAsync(TimeSpan limit) =>
        LoadAsync(cancellation => context.ReloadAsync(new() { Wait = ReadinessState.None }, cancellation), limit);

    /// <summary>
    /// Runs a function in each document that this tab opens from now on, before the page's own scripts.
    /// </summary>
    public Task RunFirstAsync(string function) =>
        session.RunAsync(cancellation =>
            context.Script.AddPreloadScriptAsync(function, cancellationToken: cancellation)
        );

    /// <summary>Runs a script of the user's in a document.</summary>
    public Task RunAsync(Frame frame, string script) => session.CallAsync(frame, $"async () => {{ {script}\n}}");

    /// <summary>Gives the tab another device's size and, where the browser can, its user agent.</summary>
    public async Task PoseAsync(string userAgent, int width, int height)
    {
        Task naming = session.BiDi.Emulation.SetUserAgentOverrideAsync(
            userAgent,
            new() { Contexts = [context] },
            session.Lost
        );
        await session.RunAsync(cancellation =>
            context.SetViewportAsync(new() { Viewport = new Viewport(width, height) }, cancellation)
        );
        await naming.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>Null while something is loading.</summary>
    public async Task<long?> CountDownloadsAsync()
    {
        var frames = await Task.WhenAll(Frames.Select(frame => AskAsync<Activity>(frame, "activity")));
        return frames.Any(frame => frame is not { Loading: false }) ? null : frames.Sum(frame => frame!.Fetched);
    }

    public Task CloseAsync() => session.RunAsync(cancellation => context.CloseAsync(cancellationToken: cancellation));

    public async Task<byte[]> ScreenshotAsync() =>
        (
            await session.RunAsync(cancellation => context.CaptureScreenshotAsync(cancellationToken: cancellation))
        ).ToByteArray();

    /// <summary>Null for a page that hangs or has crashed.</summary>
    public async Task<Screenshot?> TryScreenshotAsync(string title)
    {
        try
        {
            return new(title, await ScreenshotAsync().WaitAsync(ScreenshotLimit));
        }
        catch (Exception error)
            when (error is BiDiException or BrowserLostException or TimeoutException or OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>
    /// Runs one of the agent's commands (agent/main.ts). The answer is the default if the document has gone.
    /// </summary>
    public async Task<T?> AskAsync<T>(Frame frame, string command, object? argument = null)
    {
        try
        {
            var json = await session.CallAsync(
                frame,
                AgentFunction,
                command,
                JsonSerializer.Serialize(argument, JsonSerializerOptions.Web)
            );
            return JsonSerializer.Deserialize<T>(json!, JsonSerializerOptions.Web);
        }
        catch (FrameGoneException)
        {
            return default;
        }
    }

    /// <summary>Runs a command that answers with a list in every frame, and joins the lists.</summary>
    public async Task<IReadOnlyList<T>> GatherAsync<T>(string command, object? argument = null) =>
        [
            .. (await Task.WhenAll(Frames.Select(frame => AskAsync<T[]>(frame, command, argument)))).SelectMany(list =>
                list ?? []
            ),
        ];

    /// <summary>Runs a command in every frame, for its effect alone.</summary>
    public Task TellAllAsync(string command, object argument) =>
        Task.WhenAll(Frames.Select(frame => AskAsync<object>(frame, command, argument)));

    /// <summary>
    /// Moves the pointer, and clicks if asked to. Returns false if the frame went away or the point left the window.
    /// </summary>
    public async Task<bool> PointAsync(Frame frame, Point point, bool click)
    {
        var move = new PointerMoveAction(point.X, point.Y) { Duration = 0 };

        // Some players count a move only if it goes both across and down from the last.
        var approach = new PointerMoveAction(point.X + 1, point.Y + 1) { Duration = 0 };
        var mouse = new PointerSourceActions(
            "mouse",
            click ? [move, new PointerDownAction(0), new PointerUpAction(0)] : [approach, move]
        );
        try
        {
            await session.RunAsync(cancellation =>
                session.BiDi.Input.PerformActionsAsync(frame.Context, [mouse], cancellationToken: cancellation)
            );
            return true;
        }
        catch (BiDiException)
        {
            return false;
        }
    }

    private async Task<string?> LoadAsync<T>(Func<CancellationToken, Task<T>> load, TimeSpan limit)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(session.Lost);
        deadline.CancelAfter(limit);
        try
        {
            await session.RunAsync(_ => load(deadline.Token));
            return null;
        }
        catch (BiDiException error)
        {
            return error.Message.Replace("unknown error: ", "", StringComparison.Ordinal);
        }
        catch (Exception error) when (error is OperationCanceledException or TimeoutException)
        {
            return "no answer";
        }
    }

    private sealed record Activity(bool Loading, long Fetched);
}
