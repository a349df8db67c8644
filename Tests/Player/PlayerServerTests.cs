using System.Net.Http.Headers;
using CastAcceptance.Player;

namespace CastAcceptance.Tests;

internal sealed partial class PlayerServerTests
{
    private static readonly HttpClient Client = new();
    private PlayerServer server = null!;

    [OneTimeSetUp]
    public async Task StartAsync() => server = await PlayerServer.StartAsync();

    [OneTimeTearDown]
    public async Task StopAsync() => await server.DisposeAsync();

    [TestCase("/", "text/html")]
    [TestCase("/watch/night-train", "text/html")]
    [TestCase("/player.js", "text/javascript")]
    [TestCase("/media/harbour-lights.fr.vtt", "text/vtt")]
    [TestCase("/media/fmp4/manifest.mpd", "application/dash+xml")]
    [TestCase("/media/ts/0.mpegts", "video/mp2t")]
    public async Task Files_have_their_type_and_are_open_to_any_origin(string path, string type)
    {
        using var response = await Client.GetAsync(new Uri(server.Url, path));

        response.Content.Headers.ContentType!.MediaType.Should().Be(type);
        response.Headers.GetValues("Access-Control-Allow-Origin").Should().Equal("*");
    }

    [Test]
    public async Task An_unknown_file_is_a_404()
    {
        using var response = await Client.GetAsync(new Uri(server.Url, "/media/absent.mp4"));

        response.StatusCode.Should().Be(HttpStatusCode.NotFound);
    }

    [Test]
    public async Task A_range_of_a_clip_can_be_fetched()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(server.Url, "/media/advert.mp4"));
        request.Headers.Range = new RangeHeaderValue(4, 7);

        using var response = await Client.SendAsync(request);

        response.StatusCode.Should().Be(HttpStatusCode.PartialContent);
        (await response.Content.ReadAsStringAsync()).Should().Be("ftyp");
    }

    [Test]
    public async Task Text_files_can_be_rewritten_and_clips_cannot()
    {
        await using var rewriting = await PlayerServer.StartAsync((path, text) => $"{path} began {text[..9]}");

        (await Client.GetStringAsync(new Uri(rewriting.Url, "/watch/1"))).Should().Be("/index.html began <!doctype");
        (await Client.GetByteArrayAsync(new Uri(rewriting.Url, "/media/advert.mp4")))
            .Should()
            .Equal(await File.ReadAllBytesAsync(Repository.PathTo("Player/Site/media/advert.mp4")));
    }

    [Test]
    public async Task Every_media_path_in_the_stub_files_is_served()
    {
        var paths = Directory
            .GetFiles(Repository.PathTo("Stubs/Files"))
            .SelectMany(file => MediaPath().Matches(File.ReadAllText(file)))
            .Select(match => match.Value)
            .ToHashSet();

        paths.Should().NotBeEmpty();
        foreach (var path in paths)
        {
            using var response = await Client.GetAsync(new Uri(server.Url, path));
            response.StatusCode.Should().Be(HttpStatusCode.OK, "{0} is in a stub file", path);
        }
    }

    [Test]
    public void All_the_media_weighs_under_a_megabyte() =>
        new DirectoryInfo(Repository.PathTo("Player/Site/media"))
            .EnumerateFiles("*", SearchOption.AllDirectories)
            .Sum(file => file.Length)
            .Should()
            .BeInRange(1, 1_000_000);

    [GeneratedRegex("/media/[^\"]+")]
    private static partial Regex MediaPath();
}
