using System.Threading.Channels;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>The C# end of bridge.js.</summary>
internal sealed class BrowserBridge : IAsyncDisposable
{
    private readonly Process node;
    private readonly Channel<string> results = Channel.CreateUnbounded<string>();
    private readonly Channel<string> lines = Channel.CreateUnbounded<string>();
    private readonly Task pumps;
    private volatile PageConnection? page;

    public BrowserBridge()
    {
        Prerequisite.NpmPackage("playwright-core");
        string[] arguments =
        [
            Repository.PathTo("Tests/FakeCast/Router/Browser/bridge.js"),
            Prerequisite.Program("chromium"),
        ];
        node = Process.Start(
            new ProcessStartInfo(Prerequisite.Program("node"), arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        pumps = Task.WhenAll(Task.Run(ReadAsync), Task.Run(WriteAsync));
    }

    public ConcurrentQueue<string> PageErrors { get; } = new();

    public async Task StartAsync(SenderSdk sdk)
    {
        await RunAsync(
            new
            {
                command = "start",
                shim = PresentationShim.Script,
                sdk = Enum.GetValues<SdkPart>().ToDictionary(part => part, sdk.ScriptFor),
            }
        );
        PageErrors.Clear();
    }

    public async Task OpenAsync(MediaRouter router, string url)
    {
        page?.Dispose();
        await RunAsync(new { command = "open", url = "about:blank" });
        page = router.OpenPage(new("tab", new Uri(url).GetLeftPart(UriPartial.Authority)), toPage =>
            Send(new { toPage })
        );
        await RunAsync(new { command = "open", url });
    }

    public Task ClickAsync(string selector) => RunAsync(new { command = "click", selector });

    public Task SeeAsync(string selector) => RunAsync(new { command = "see", selector });

    public async ValueTask DisposeAsync()
    {
        lines.Writer.Complete();
        await pumps;
        await node.WaitForExitAsync();
        node.Dispose();
    }

    private async Task RunAsync(object command)
    {
        Send(command);
        (await results.Reader.ReadAsync())
            .Should()
            .BeEmpty("the page's errors were [{0}]", string.Join(", ", PageErrors));
    }

    private void Send(object message) => lines.Writer.TryWrite(JsonSerializer.Serialize(message));

    private async Task WriteAsync()
    {
        await foreach (var line in lines.Reader.ReadAllAsync())
            await node.StandardInput.WriteLineAsync(line);
        node.StandardInput.Close();
    }

    private async Task ReadAsync()
    {
        while (CastJson.Parse(await node.StandardOutput.ReadLineAsync()) is { } message)
        {
            if (message.Text("fromPage") is { } json)
                page?.Receive(json);
            if (message.Text("pageError") is { } error)
                PageErrors.Enqueue(error);
            if (message.Text("done") is { } result)
                results.Writer.TryWrite(result);
        }

        results.Writer.Complete();
    }
}
