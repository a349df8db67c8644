using System.Net.WebSockets;
using CastAcceptance.Tool;

namespace CastAcceptance.Tests;

/// <summary>Every request goes to the test's own server on loopback; only its headers differ.</summary>
internal sealed class AccessFilterTests : ServerFixture
{
    protected override ServeOptions Options =>
        base.Options with
        {
            Token = "s3cret",
            AllowedOrigins = ["https://player.test"],
            AllowedHosts = ["fakecast.test"],
        };

    [TestCase("Origin", "http://localhost:3000", true)]
    [TestCase("Origin", "https://app.localhost", true)]
    [TestCase("Origin", "http://[::1]:5173", true)]
    [TestCase("Origin", "https://player.test", true)]
    [TestCase("Origin", "http://player.test", false)]
    [TestCase("Origin", "https://player.test:444", false)]
    [TestCase("Origin", "https://other.test", false)]
    [TestCase("Origin", "http://localhost.other.test", false)]
    [TestCase("Origin", "http://127.0.0.1.other.test", false)]
    [TestCase("Origin", "null", false)]
    [TestCase("Host", "LOCALHOST:1234", true)]
    [TestCase("Host", "fakecast.test", true)]
    [TestCase("Host", "other.test", false)]
    public async Task Only_welcome_origins_and_hosts_drive_the_device(string header, string value, bool welcome)
    {
        Device.SwitchOff();
        using var request = new HttpRequestMessage(HttpMethod.Post, $"{Home}/reset?token=s3cret")
        {
            Headers = { { header, value } },
        };

        using var response = await Http.SendAsync(request);

        response.StatusCode.Should().Be(welcome ? HttpStatusCode.OK : HttpStatusCode.Forbidden);
        response.Headers.Contains("Access-Control-Allow-Origin").Should().Be(welcome && header == "Origin");
        Device.State.IsOn.Should().Be(welcome);
    }

    [TestCase("Bearer s3cret", HttpStatusCode.OK)]
    [TestCase("Bearer s3cre", HttpStatusCode.Unauthorized)]
    [TestCase("Bearer", HttpStatusCode.Unauthorized)]
    public async Task The_API_needs_the_token(string authorization, HttpStatusCode status)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, Home)
        {
            Headers = { { "Authorization", authorization } },
        };

        (await Http.SendAsync(request)).StatusCode.Should().Be(status);
    }

    [Test]
    public async Task A_preflight_needs_no_token()
    {
        using var request = new HttpRequestMessage(HttpMethod.Options, $"{Tv}/remote")
        {
            Headers = { { "Origin", "https://player.test" } },
        };

        (await Http.SendAsync(request))
            .Headers.GetValues("Access-Control-Allow-Headers")
            .Should()
            .ContainMatch("*Authorization*");
    }

    [Test]
    public async Task A_WebSocket_needs_the_token_and_a_welcome_origin(
        [Values("default/tv?", "default/page?browser=b&tab=t&")] string path
    )
    {
        using var welcome = await OpenSocketAsync($"{path}token=s3cret");

        await FluentActions
            .Awaiting(() => OpenSocketAsync(path))
            .Should()
            .ThrowAsync<WebSocketException>()
            .WithMessage("*401*");
        await FluentActions
            .Awaiting(() => OpenSocketAsync($"{path}token=s3cret", "https://other.test"))
            .Should()
            .ThrowAsync<WebSocketException>()
            .WithMessage("*403*");
    }

    [Test]
    public async Task Public_files_do_not_give_the_token_away(
        [Values("", "tv", "cast.js", "files/tv.js", "openapi.json")] string path
    ) => (await Http.GetStringAsync(path)).Should().NotBeEmpty().And.NotContain("s3cret");
}
