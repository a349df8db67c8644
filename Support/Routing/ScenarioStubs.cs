namespace CastAcceptance.Support;

/// <summary>One scenario's stub server. It is taken from the pool only when something uses it.</summary>
internal sealed class ScenarioStubs(
    StubPool pool,
    Authorities authorities,
    HttpMessageInvoker wire,
    ChangeSignal changes
) : IDisposable
{
    private readonly Lazy<ApiStubs> server = new(() =>
    {
        var taken = pool.Take();
        taken.Changed += changes.Raise;
        return taken;
    });

    public ApiStubs Server => server.Value;

    /// <summary>Whom to trust for the requests that no stub takes.</summary>
    public Authorities Authorities => authorities;

    public StubbedMediaHandler NewHandler() => new(() => Server, wire);

    public void Dispose()
    {
        if (!server.IsValueCreated)
            return;
        Server.Changed -= changes.Raise;
        pool.Return(Server);
    }
}
