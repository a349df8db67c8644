namespace CastAcceptance.Browsing.Browsers;

/// <summary>Lends browsers to scenarios, one each, and replaces any that has crashed or has served its time.</summary>
internal sealed class BrowserPool(
    BrowserSettings settings,
    string script,
    int size,
    int turnsEach = BrowserPool.UsualTurns
) : IAsyncDisposable
{
    // Where BiDi is on, chromedriver's translator keeps some 1.5 MB of every user context for good, and slows as it grows.
    private const int UsualTurns = 50;

    private readonly SemaphoreSlim free = new(size);
    private readonly ConcurrentQueue<Task<Browser>> idle = new();

    /// <summary>Starts as many browsers as these scenarios can use, and returns when the first is ready. Call it before any is taken.</summary>
    public Task WarmUpAsync(int scenarios)
    {
        for (var count = idle.Count; count < Math.Clamp(scenarios, 1, size); count++)
            idle.Enqueue(Task.Run(() => Browser.StartAsync(settings, script)));
        return idle.First();
    }

    public async Task<Browser> TakeAsync()
    {
        await free.WaitAsync();
        try
        {
            while (idle.TryDequeue(out var waiting))
            {
                var browser = await waiting;
                if (!browser.Session.Lost.IsCancellationRequested && browser.Turns < turnsEach)
                    return browser;
                await browser.DisposeAsync();
            }

            return await Browser.StartAsync(settings, script);
        }
        catch
        {
            free.Release();
            throw;
        }
    }

    /// <summary>For a scenario that has a browser, and needs a second for a moment.</summary>
    public async Task<T> WithOneMoreAsync<T>(Func<Task<T>> work)
    {
        free.Release();
        try
        {
            return await work();
        }
        finally
        {
            await free.WaitAsync();
        }
    }

    public void Return(Browser browser)
    {
        browser.Turns++;
        idle.Enqueue(Task.FromResult(browser));
        free.Release();
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(
            idle.Select(async starting =>
            {
                await starting.IgnoringFailure();
                if (starting.IsCompletedSuccessfully)
                    await starting.Result.DisposeAsync();
            })
        );
        idle.Clear();
        free.Dispose();
    }
}
