using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Tests;

namespace CastAcceptance.Benchmarks;

/// <summary>A page, and the selectors that by-hand.js presses and waits for.</summary>
internal sealed record HandWrittenTest(string Url, string Play, string Cast, string Casting, string Pause)
{
    public bool HasApis { get; private init; }

    public static HandWrittenTest OnReferencePlayer(string url) =>
        new(url, "#play", "#cast", "#remote-state:text-is('Playing')", "#play[aria-label='Pause']") { HasApis = true };
}

/// <summary>Playwright and `fakecast serve`, both kept running, with the same browser as our scenarios.</summary>
internal sealed partial class ByHand(Process server, Process playwright) : IAsyncDisposable
{
    public static async Task<ByHand> StartAsync()
    {
        Prerequisite.NpmPackage("playwright-core");
        var server = Command.FakeCast("serve", "--port", "0").Start();
        var address = Match.Empty;
        while (!address.Success)
            address = Address().Match(await server.StandardOutput.ReadLineAsync() ?? throw new EndOfStreamException());
        _ = server.StandardOutput.BaseStream.CopyToAsync(Stream.Null);

        string[] arguments = ["Benchmarks/by-hand.js", $"{address.Value}/", InstalledBrowser.FindAll(new())[0].Path];
        var start = new ProcessStartInfo(Prerequisite.Program("node"), arguments)
        {
            WorkingDirectory = Repository.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        return new(server, Process.Start(start)!);
    }

    /// <summary>Runs the test once, and returns its milliseconds.</summary>
    public Task<double> TimeAsync(HandWrittenTest test) =>
        Figures.MillisecondsOf(async () =>
        {
            await playwright.StandardInput.WriteLineAsync(JsonSerializer.Serialize(test, JsonSerializerOptions.Web));
            if (await playwright.StandardOutput.ReadLineAsync() != "passed")
                throw new InvalidOperationException("The Playwright test failed.");
        });

    public async ValueTask DisposeAsync()
    {
        playwright.StandardInput.Close();
        await playwright.WaitForExitAsync();
        playwright.Dispose();
        server.Kill();
        server.Dispose();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex Address();
}
