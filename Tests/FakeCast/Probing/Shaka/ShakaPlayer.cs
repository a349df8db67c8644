using CastAcceptance.FakeCast;
using OpenQA.Selenium.Chrome;

namespace CastAcceptance.Tests;

/// <summary>What to play. A plain file needs CORS if it comes with WebVTT.</summary>
internal sealed record ShakaLoad(
    string Url,
    string? ContentType,
    double? Start = null,
    double? Seek = null,
    bool NeedsCors = false
);

/// <summary>Real Shaka Player, in browsers whose every request goes to a handler. Its page has the default receiver's origin.</summary>
internal sealed class ShakaPlayer : IDisposable
{
    public const string Plays = "plays";

    /// <summary>The version of Google's receivers, which decides our verdict.</summary>
    public const string Receivers = "shaka-player-4.9.2";
    public const string Current = "shaka-player";

    // They mostly wait.
    private const int MostBrowsers = 8;
    private const string Page = $"{Cors.DefaultReceiverOrigin}/receiver/";

    private readonly SemaphoreSlim places = new(MostBrowsers);
    private readonly ConcurrentBag<(ChromeDriver, WireServer)> idle = [];

    public static string[] Versions => [Receivers, Current];

    /// <summary>Returns <see cref="Plays"/>, or why not.</summary>
    /// <param name="server">Is made when a browser is ready, so that a live stream begins then.</param>
    /// <param name="isExpected">Only then is a stall given long to end, so that a busy machine makes no difference.</param>
    public async Task<string> TryAsync(string version, Func<HttpMessageHandler> server, ShakaLoad load, bool isExpected)
    {
        var script = await File.ReadAllBytesAsync($"{Prerequisite.NpmPackage(version)}/dist/shaka-player.compiled.js");
        await places.WaitAsync();
        try
        {
            return await Task.Factory.StartNew(
                () => Try(script, server, load, isExpected ? 40 : 9),
                default,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
        finally
        {
            places.Release();
        }
    }

    public void Dispose()
    {
        foreach (var (driver, wire) in idle)
        {
            driver.Dispose();
            wire.Dispose();
        }

        places.Dispose();
    }

    private static (ChromeDriver, WireServer) Start()
    {
        var wire = new WireServer();

        // A Cast device lets its page fetch media over plain HTTP.
        var driver = OwnDriver.Start(
            withBiDi: false,
            $"--host-resolver-rules=MAP * 127.0.0.1:{wire.Port}",
            "--no-proxy-server",
            "--ignore-certificate-errors",
            "--blink-settings=allowRunningOfInsecureContent=true"
        );
        driver.Manage().Timeouts().AsynchronousJavaScript = TimeSpan.FromMinutes(1);
        driver.ExecuteCdpCommand("Network.enable", []);
        driver.ExecuteCdpCommand("Network.setCacheDisabled", new() { ["cacheDisabled"] = true });
        return (driver, wire);
    }

    private static Task<HttpResponseMessage> Own(HttpRequestMessage request, byte[] script) =>
        Task.FromResult(
            new HttpResponseMessage
            {
                Content = $"{request.RequestUri}" switch
                {
                    Page => new StringContent("<video muted></video><script src=shaka.js></script>", null, "text/html"),
                    $"{Page}shaka.js" => new ByteArrayContent(script),
                    _ => null,
                },
            }
        );

    private string Try(byte[] script, Func<HttpMessageHandler> server, ShakaLoad load, int seconds)
    {
        var (driver, wire) = idle.TryTake(out var ready) ? ready : Start();
        try
        {
            wire.Answer = request => Own(request, script);
            driver.Navigate().GoToUrl(Page);
            driver.ExecuteCdpCommand("Network.clearBrowserCookies", []);
            using var http = new HttpMessageInvoker(server());
            wire.Answer = request => http.SendAsync(request, default);
            var given = new Dictionary<string, object?>
            {
                ["url"] = load.Url,
                ["type"] = ContentTypes.PlayerFor(load.ContentType ?? "", new(load.Url)) switch
                {
                    StreamFormat.Hls => ContentTypes.Hls,
                    StreamFormat.Dash => ContentTypes.Dash,
                    _ => null,
                },
                ["start"] = load.Start,
                ["seek"] = load.Seek,
                ["needsCors"] = load.NeedsCors,
                ["seconds"] = seconds,
            };
            var said = driver.ExecuteAsyncScript(
                File.ReadAllText(Repository.PathTo("Tests/FakeCast/Probing/Shaka/play.js")),
                given
            );
            driver.Navigate().GoToUrl("about:blank");
            return $"{said}";
        }
        finally
        {
            idle.Add((driver, wire));
        }
    }
}
