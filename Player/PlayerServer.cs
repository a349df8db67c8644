using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace CastAcceptance.Player;

/// <summary>Serves the reference player and its clips on a free loopback port.</summary>
internal sealed class PlayerServer(WebApplication app) : IAsyncDisposable
{
    // On Windows, the name of a resource in a folder has backslashes.
    private static readonly Dictionary<string, byte[]> Files = typeof(PlayerServer)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => "/" + name.Replace('\\', '/'), name => Embedded.Bytes(typeof(PlayerServer), name)!);

    /// <summary>The catalogue's address, ending in a slash.</summary>
    public Uri Url => new(app.Urls.Single());

    /// <param name="rewrite">Given a text file's path (<c>/index.html</c>, <c>/player.js</c>) and its text, returns
    /// what to serve.</param>
    public static async Task<PlayerServer> StartAsync(Func<string, string, string>? rewrite = null) =>
        new(await WebServer.StartAsync(app => app.Run(context => Answer(context, rewrite).ExecuteAsync(context))));

    public ValueTask DisposeAsync() => app.DisposeAsync();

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
        if (!Files.TryGetValue(path, out var bytes))
            return Results.NotFound();

        var type = MediaTypes.Of(path);
        var isText = type.StartsWith("text/", StringComparison.Ordinal);
        if (rewrite is not null && (isText || Path.GetExtension(path) is ".m3u8" or ".mpd"))
            bytes = Encoding.UTF8.GetBytes(rewrite(path, Encoding.UTF8.GetString(bytes)));
        return Results.Bytes(bytes, isText ? $"{type}; charset=utf-8" : type, enableRangeProcessing: true);
    }
}
