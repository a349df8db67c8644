using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CastAcceptance.Tests;

/// <summary>
/// Serves the pages in Site on loopback, with the reference player's clips under /media and unmodified packages under
/// /npm.
/// </summary>
internal sealed class PlayerSite : IAsyncDisposable
{
    private static readonly FileExtensionContentTypeProvider Types = new()
    {
        Mappings =
        {
            [".vtt"] = "text/vtt",
            [".m4s"] = "video/mp4",
            [".m3u8"] = "application/x-mpegURL",
        },
    };

    private readonly WebApplication app;

    private readonly TempFolder folder = new();

    private PlayerSite(WebApplication app) => this.app = app;

    public string Origin => app.Urls.Single(url => url.StartsWith("http:", StringComparison.Ordinal));

    /// <summary>The same server under a name that browsers take for another site.</summary>
    public string OtherOrigin => Origin.Replace("127.0.0.1", "localhost", StringComparison.Ordinal);

    public ConcurrentQueue<(string Url, Dictionary<string, string> Headers)> Requests { get; } = new();

    public static async Task<PlayerSite> StartAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        var authority = TestAuthority.Create();
        builder
            .WebHost.UseKestrelCore()
            .UseKestrelHttpsConfiguration()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, 0);
                kestrel.Listen(IPAddress.Loopback, 0, listening => listening.UseHttps(authority.LoadServer()));
            });
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.Zero);
        var site = new PlayerSite(builder.Build());
        site.folder.Write("root.pem", authority.RootPem);
        site.app.Run(context => site.Answer(context).ExecuteAsync(context));
        await site.app.StartAsync();
        return site;
    }

    /// <summary>Runs the ready-made suite, or the part of it that the settings choose, on one of the pages.</summary>
    public Task<ScenarioRun> RunAsync(string page, params (string Key, string Value)[] settings) =>
        ScenarioRun.OfAsync("Features", [("Player:Url", $"{Origin}/{page}"), .. settings]);

    /// <summary>The same over HTTPS, under a private authority.</summary>
    public Task<ScenarioRun> RunSecurelyAsync(string page, params (string Key, string Value)[] settings) =>
        ScenarioRun.OfAsync(
            "Features",
            [
                ("Player:Url", $"{app.Urls.Single(url => url != Origin)}/{page}"),
                ("Browser:CaFile", folder.PathTo("root.pem")),
                .. settings,
            ]
        );

    public ValueTask DisposeAsync()
    {
        folder.Dispose();
        return app.DisposeAsync();
    }

    private static string FileAt(string path) =>
        path.Split('/', 3) switch
        {
            [_, "npm", var rest] => Path.Combine(
                Path.Exists(Path.Combine(PackedPlugin.Folder, rest))
                    ? PackedPlugin.Folder
                    : Repository.PathTo("node_modules"),
                rest
            ),
            [_, "media", _] => Repository.PathTo($"Player/Site{path}"),
            _ => Repository.PathTo($"Tests/Players/Site{path}"),
        };

    private IResult Answer(HttpContext context)
    {
        var request = context.Request;
        Requests.Enqueue(
            (
                $"http://{request.Host}{request.Path}",
                request.Headers.ToDictionary(
                    each => each.Key,
                    each => $"{each.Value}",
                    StringComparer.OrdinalIgnoreCase
                )
            )
        );
        context.Response.Headers.AccessControlAllowOrigin = "*";
        if (request.Path == "/elsewhere")
            return Results.Redirect($"{OtherOrigin}/no-sdk.html");
        var file = FileAt(request.Path.Value!);
        if (!File.Exists(file) || !Types.TryGetContentType(file, out var type))
            return Results.NotFound();
        if (type != "text/html")
            return Results.File(file, type, enableRangeProcessing: true);

        var page = File.ReadAllText(file)
            .Replace("{{origin}}", request.IsHttps ? $"https://{request.Host}" : Origin, StringComparison.Ordinal)
            .Replace("{{other-origin}}", OtherOrigin, StringComparison.Ordinal)
            .Replace("{{package}}", request.Query["package"], StringComparison.Ordinal);
        return Results.Text(page, type);
    }
}
