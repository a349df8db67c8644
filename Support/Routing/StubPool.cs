namespace CastAcceptance.Support;

/// <summary>Lends stub servers to scenarios, because starting one is slow and resetting one is quick.</summary>
internal sealed class StubPool(params string[] folders) : IAsyncDisposable
{
    private readonly ConcurrentBag<ApiStubs> idle = [];

    public ApiStubs Take() => idle.TryTake(out var stubs) ? stubs : new(folders);

    public void Return(ApiStubs stubs)
    {
        stubs.Reset();
        idle.Add(stubs);
    }

    public async ValueTask DisposeAsync()
    {
        var servers = idle.ToArray();
        idle.Clear();
        await Task.WhenAll(servers.Select(stubs => Task.Run(stubs.Dispose)));
    }
}
