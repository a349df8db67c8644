using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CastAcceptance.Player;

/// <summary>Serves the reference player and its clips on a free loopback port.</summary>
internal sealed class PlayerServer : IAsyncDisposable
{
    private readonly WebApplication app;

    private PlayerServer(WebApplication app) => this.app = app;

    /// <summary>The catalogue's address, ending in a slash.</summary>
    public Uri Url => new(app.Urls.Single());

    /// <param name="rewrite">Given a text file's path (<c>/index.html</c>, <c>/player.js</c>) and its text, returns
    /// what to serve.</param>
    public static async Task<PlayerServer> StartAsync(Func<string, string, string>? rewrite = null)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddSingleton<IHostLifetime, GuestLifetime>();

        // A paused video keeps its request open, and would hold up a graceful stop.
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.Zero);

        var app = builder.Build();
        app.Run(context => Answer(context, rewrite).ExecuteAsync(context));
        await app.StartAsync();
        return new PlayerServer(app);
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private static IResult Answer(HttpContext context, Func<string, string, string>? rewrite)
    {
        // A TV fetches manifests, segments and subtitles from another origin.
        context.Response.Headers.AccessControlAllowOrigin = "*";
        context.Response.Headers.AccessControlAllowHeaders = "*";
        if (HttpMethods.IsOptions(context.Request.Method))
            return Results.NoContent();

        var path = context.Request.Path.Value ?? "/";
        if (path == "/" || path.StartsWith("/watch/", StringComparison.Ordinal))
            path = "/index.html";
        return SiteFile.At(path) is { } file
            ? Results.Bytes(file.Content(rewrite), file.ContentType, enableRangeProcessing: true)
            : Results.NotFound();
    }

    /// <summary>Leaves Ctrl+C to the process that hosts this server. The default lifetime would swallow it.</summary>
    private sealed class GuestLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
