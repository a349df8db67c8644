using OpenQA.Selenium.BiDi;

namespace CastAcceptance.Browsing.Tabs;

/// <summary>Runs commands in a browser, and tells apart one that failed, a page that hangs and a browser that is lost.</summary>
internal sealed class AutomationSession(IBrowserProtocol protocol) : IAsyncDisposable
{
    public const string DefaultUserContext = "default";

    private static readonly TimeSpan CommandLimit = TimeSpan.FromSeconds(25);

    private readonly CancellationTokenSource lost = new();
    private readonly ConcurrentDictionary<Frame, PageHungException> hung = new();

    public BrowserEvents Events => protocol.Events;

    public OpenDocuments Documents => Events.Documents;

    /// <summary>Cancelled once the browser is known to have crashed or hung.</summary>
    public CancellationToken Lost => lost.Token;

    /// <inheritdoc cref="IBrowserProtocol.IsLeftAlone"/>
    public bool IsLeftAlone(string tab) => protocol.IsLeftAlone(tab);

    public Task<string> CreateUserContextAsync() => RunAsync((browser, token) => browser.CreateUserContextAsync(token));

    /// <summary>Closes a user context and its tabs. A browser that cannot is given up as lost.</summary>
    public async Task RemoveUserContextAsync(string? userContext)
    {
        if (userContext is null or DefaultUserContext)
            return;
        using var deadline = Deadline();
        var removal = protocol.RemoveUserContextAsync(userContext, deadline.Token);
        await removal.IgnoringFailure();
        if (!removal.IsCompletedSuccessfully)
            await lost.CancelAsync();
    }

    public Task<IReadOnlyList<StoredCookie>> ReadCookiesAsync(string userContext) =>
        RunAsync((browser, token) => browser.ReadCookiesAsync(userContext, token));

    /// <inheritdoc cref="IBrowserProtocol.CallAsync"/>
    public async Task<string?> CallAsync(Frame frame, string function, params string[] arguments)
    {
        // Each further call would wait as long again.
        if (hung.TryGetValue(frame, out var hang))
            throw new PageHungException(hang.Message);
        try
        {
            return await RunAsync((browser, token) => browser.CallAsync(frame, function, arguments, token));
        }
        catch (PageHungException error)
        {
            hung.TryAdd(frame, error);
            throw;
        }
    }

    /// <summary>The same for its effect alone. Returns false if the document or the browser has gone.</summary>
    public async Task<bool> TryCallAsync(Frame frame, string function, string argument)
    {
        try
        {
            await CallAsync(frame, function, argument);
            return true;
        }
        catch (Exception error) when (error is RefusedCommandException or BrowserLostException or PageHungException)
        {
            return false;
        }
    }

    /// <exception cref="RefusedCommandException">The command failed, and the browser is well.</exception>
    /// <exception cref="PageHungException">The page hangs.</exception>
    /// <exception cref="BrowserLostException">The browser has crashed, or hangs.</exception>
    public async Task<T> RunAsync<T>(Func<IBrowserProtocol, CancellationToken, Task<T>> command)
    {
        using var deadline = Deadline();
        try
        {
            return await command(protocol, deadline.Token);
        }
        catch (Exception error)
        {
            var timedOut = deadline.IsCancellationRequested;
            await EnsureAliveAsync();
            var hang = $"The page did not answer for {CommandLimit.TotalSeconds} s.";
            if (timedOut)
                throw new PageHungException($"{hang} One of its scripts may be in an endless loop.");
            if (error is BiDiException)
                throw new RefusedCommandException(error.Message.Replace("unknown error: ", ""));
            throw;
        }
    }

    /// <inheritdoc cref="RunAsync{T}"/>
    public Task RunAsync(Func<IBrowserProtocol, CancellationToken, Task> command) =>
        RunAsync(
            async (browser, token) =>
            {
                await command(browser, token).WaitAsync(token);
                return true;
            }
        );

    public async Task EnsureAliveAsync()
    {
        using var deadline = Deadline();
        try
        {
            await protocol.PingAsync(deadline.Token);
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
        await protocol.DisposeAsync().AsTask().WaitAsync(TimeSpan.FromSeconds(5)).IgnoringFailure();
        await lost.CancelAsync();
    }

    // Whether Selenium adds a time limit of its own to a command that has a token differs between its versions.
    private CancellationTokenSource Deadline()
    {
        var deadline = CancellationTokenSource.CreateLinkedTokenSource(Lost);
        deadline.CancelAfter(CommandLimit);
        return deadline;
    }
}
