using CastAcceptance.Stubs;

namespace CastAcceptance.Support;

/// <summary>One scenario's stub server. It is taken from the pool only when something uses it.</summary>
internal sealed class ScenarioStubs(StubPool pool, ChangeSignal changes) : IDisposable
{
    private readonly Lazy<ApiStubs> server = new(() =>
    {
        var taken = pool.Take();
        taken.Changed += changes.Raise;
        return taken;
    });

    public ApiStubs Server => server.Value;

    public void Dispose()
    {
        if (!server.IsValueCreated)
            return;
        Server.Changed -= changes.Raise;
        pool.Return(Server);
    }
}
