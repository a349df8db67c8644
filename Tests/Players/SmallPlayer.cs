using Microsoft.AspNetCore.Http;

namespace CastAcceptance.Tests;

/// <summary>Serves a small correct player, into which a test puts one bug after another.</summary>
internal sealed class SmallPlayer : IAsyncDisposable
{
    private readonly WebService site;

    public SmallPlayer()
    {
        var page = File.ReadAllText(Repository.PathTo("Tests/Players/small-player.html"));
        var film = File.ReadAllBytes(Repository.PathTo("Player/Site/media/night-train.mp4"));
        site = new()
        {
            Answer = context =>
                Task.FromResult(
                    context.Request.Path == "/film.mp4"
                        ? Results.Bytes(film, "video/mp4", enableRangeProcessing: true)
                        : Results.Text(page.Replace("/*EXTRA*/", Bug, StringComparison.Ordinal), "text/html")
                ),
        };
    }

    /// <summary>A script that runs before the video gets its source.</summary>
    public string Bug { get; set; } = "";

    public string ProfileWith(string more) =>
        $$"""{ "url": "{{site.Url}}/", "controls": { "cast": "google-cast-launcher", "play": "#pp", "pause": "#pp" }, {{more}} }""";

    public ValueTask DisposeAsync() => site.DisposeAsync();
}
