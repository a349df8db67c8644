using System.Collections.Concurrent;
using OpenQA.Selenium.BiDi;
using OpenQA.Selenium.BiDi.Script;

namespace CastAcceptance.Support;

/// <summary>A browser's BiDi connection, with commands that tell a crash from a failure.</summary>
internal sealed class BiDiSession : IAsyncDisposable
{
    public const string DefaultUserContext = "default";

    private static readonly TimeSpan CommandLimit = TimeSpan.FromSeconds(25);

    private readonly string channel = $"castacceptance-{Guid.NewGuid():N}";
    private readonly CancellationTokenSource lost = new();
    private readonly ConcurrentDictionary<string, TimeoutException> hungRealms = new();
    private PreloadScript? preload;

    private BiDiSession(IBiDi bidi) => (BiDi, Events) = (bidi, new(bidi, channel, Documents));

    public BiDiEvents Events { get; }

    public IBiDi BiDi { get; }

    /// <summary>Cancelled once the browser is known to have crashed or hung.</summary>
    public CancellationToken Lost => lost.Token;

    public OpenDocuments Documents { get; } = new();

    public static async Task<BiDiSession> StartAsync(IBiDi bidi, string preloadScript)
    {
        var session = new BiDiSession(bidi);

        await session.Events.ListenAsync();
        var send = new ChannelLocalValue(new(new Channel(bidi, session.channel)));
        session.preload = (await bidi.Script.AddPreloadScriptAsync(preloadScript, new() { Arguments = [send] })).Script;
        return session;
    }

    /// <summary>Makes a user context: clean storage, far sooner than a new browser could give it.</summary>
    public async Task<string> CreateUserContextAsync() =>
        (await RunAsync(cancellation => BiDi.Browser.CreateUserContextAsync(cancellationToken: cancellation)))
            .UserContext
            .Id;

    /// <summary>Closes a user context and its tabs. A browser that cannot is given up as lost.</summary>
    public async Task RemoveUserContextAsync(string? userContext)
    {
        if (userContext is null or DefaultUserContext)
            return;
        using var deadline = Deadline();
        Task removal = BiDi.Browser.RemoveUserContextAsync(new(BiDi, userContext), cancellationToken: deadline.Token);
        await removal.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!removal.IsCompletedSuccessfully)
            await lost.CancelAsync();
    }

    /// <summary>
    /// Runs a function in each new document of one user context, before its own scripts, given a `send` function.
    /// </summary>
    public async Task<PreloadScript> AddScriptAsync(string userContext, string function)
    {
        var options = new AddPreloadScriptOptions
        {
            Arguments = [new ChannelLocalValue(new(new Channel(BiDi, channel)))],
            UserContexts = [new(BiDi, userContext)],
        };
        return (
            await RunAsync(cancellation => BiDi.Script.AddPreloadScriptAsync(function, options, cancellation))
        ).Script;
    }

    public async Task RemoveScriptAsync(PreloadScript? script)
    {
        Task removal = script is null
            ? Task.CompletedTask
            : BiDi.Script.RemovePreloadScriptAsync(script, cancellationToken: Lost);
        await removal.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>Calls a function with text arguments, and returns its result if that is text.</summary>
    public async Task<string?> CallAsync(Frame frame, string function, params string[] arguments)
    {
        // Each further call would wait as long again.
        if (hungRealms.TryGetValue(frame.Realm.Id, out var hang))
            throw new TimeoutException(hang.Message);
        EvaluateResult result;
        try
        {
            var options = new CallFunctionOptions
            {
                Arguments = [.. arguments.Select(text => new StringLocalValue(text))],
            };
            result = await RunAsync(cancellation =>
                BiDi.Script.CallFunctionAsync(function, true, new RealmTarget(frame.Realm), options, cancellation)
            );
        }
        catch (BiDiException error)
        {
            throw new FrameGoneException(error);
        }
        catch (TimeoutException error)
        {
            hungRealms.TryAdd(frame.Realm.Id, error);
            throw;
        }

        return result is EvaluateResultException thrown
            ? throw new InvalidOperationException(thrown.ExceptionDetails.Text)
            : (result.AsSuccessResult() as StringRemoteValue)?.Value;
    }

    /// <summary>The same for its effect alone. Returns false if the document or the browser has gone.</summary>
    public async Task<bool> TryCallAsync(Frame frame, string function, string argument)
    {
        try
        {
            await CallAsync(frame, function, argument);
            return true;
        }
        catch (Exception error) when (error is FrameGoneException or BrowserLostException or TimeoutException)
        {
            return false;
        }
    }

    /// <summary>Runs a script in each worker that is running, for its effect alone.</summary>
    public async Task TellWorkersAsync(string script)
    {
        var all = await RunAsync(cancellation => BiDi.Script.GetRealmsAsync(cancellationToken: cancellation));
        var workers = all.Realms.Where(realm =>
            realm is DedicatedWorkerRealmInfo or SharedWorkerRealmInfo or ServiceWorkerRealmInfo
        );
        Task telling = Task.WhenAll(
            workers.Select(worker =>
                RunAsync(cancellation =>
                    BiDi.Script.EvaluateAsync(
                        script,
                        false,
                        new RealmTarget(worker.Realm),
                        cancellationToken: cancellation
                    )
                )
            )
        );
        await telling.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>Runs a command, and tells a crashed browser from a command that failed.</summary>
    public async Task<T> RunAsync<T>(Func<CancellationToken, Task<T>> command)
    {
        using var deadline = Deadline();
        try
        {
            return await command(deadline.Token);
        }
        catch (Exception)
        {
            var timedOut = deadline.IsCancellationRequested;
            await EnsureAliveAsync();
            if (timedOut)
            {
                throw new TimeoutException(
                    $"The page did not answer for {CommandLimit.TotalSeconds} s. "
                        + $"One of its scripts may be in an endless loop."
                );
            }

            throw;
        }
    }

    public Task RunAsync(Func<Task> command) =>
        RunAsync(async cancellation =>
        {
            await command().WaitAsync(cancellation);
            return true;
        });

    public async Task EnsureAliveAsync()
    {
        using var deadline = Deadline();
        try
        {
            await BiDi.Browser.GetUserContextsAsync(cancellationToken: deadline.Token);
        }
        catch (Exception)
        {
            await lost.CancelAsync();
            throw new BrowserLostException("The browser crashed or stopped responding.");
        }
    }

    public async ValueTask DisposeAsync()
    {
        // Closing politely can fail or hang if the browser has gone, and then there is nothing left to close.
        await CloseAsync().WaitAsync(TimeSpan.FromSeconds(5)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await lost.CancelAsync();
    }

    // Whether Selenium adds a time limit of its own to a command that has a token differs between its versions.
    private CancellationTokenSource Deadline()
    {
        var deadline = CancellationTokenSource.CreateLinkedTokenSource(Lost);
        deadline.CancelAfter(CommandLimit);
        return deadline;
    }

    private async Task CloseAsync()
    {
        // A borrowed browser lives on, and must not keep our script.
        await using (BiDi)
            await BiDi.Script.RemovePreloadScriptAsync(preload!, cancellationToken: Lost);
    }
}
