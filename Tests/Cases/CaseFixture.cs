namespace CastAcceptance.Tests;

/// <summary>A fixture with the cases' pages.</summary>
public abstract class CaseFixture
{
    private protected CaseServer Cases { get; private set; } = null!;

    [OneTimeSetUp]
    public async Task StartServer() => Cases = await CaseServer.StartAsync();

    [OneTimeTearDown]
    public void StopServer() => Cases?.Dispose();
}
