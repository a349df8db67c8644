using CastAcceptance.Stubs;

namespace CastAcceptance.Tests;

/// <summary>One server for a fixture, reset between its tests as it is between scenarios.</summary>
internal abstract class StubsFixture
{
    protected const string Videos = "https://api.example.test/videos";

    protected TempFolder Folder { get; private set; } = null!;

    protected ApiStubs Stubs { get; private set; } = null!;

    [OneTimeSetUp]
    public void Start()
    {
        Folder = new TempFolder();
        Stubs = new ApiStubs(Folder.Path);
    }

    [TearDown]
    public void Reset() => Stubs.Reset();

    [OneTimeTearDown]
    public void Stop()
    {
        Stubs.Dispose();
        Folder.Dispose();
    }

    protected async Task<(int Status, string Body)> AskAsync(string url, string method = "GET", string? body = null)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), url)
        {
            Content = body is null ? null : new StringContent(body),
        };
        using var response = await Stubs.SendAsync(request);
        return ((int)response.StatusCode, await response.Content.ReadAsStringAsync());
    }
}
