using System.Net.WebSockets;
using CastAcceptance.FakeCast;
using CastAcceptance.Tool;

namespace CastAcceptance.Tests;

public sealed class ServedReceiverTests
{
    private const string Films = "https://films.test";
    private const string Music = "https://music.test";

    private static readonly string Ready = IpcFrame
        .System(LivingRoom.Json("""{"type":"ready","activeNamespaces":[]}"""))
        .ToWire();

    [Test]
    public async Task Pages_are_told_apart_by_origin_whether_they_come_before_or_after_the_launch()
    {
        await using var server = await StartAsync();
        using var music = await OpenAsync(server, Music);

        var launches = new[] { Phone(server, "TV").LaunchAsync("F"), Phone(server, "Speaker").LaunchAsync("M") };
        using var films = await OpenAsync(server, Films);
        await Task.WhenAll(launches);

        new[] { await films.ReceiveAsync(), await music.ReceiveAsync() }
            .Select(frame => CastJson.Parse(IpcFrame.Parse(frame!)!.Data).Text("applicationId"))
            .Should()
            .Equal("F", "M");
    }

    [Test]
    public async Task Each_session_is_recorded_and_its_socket_closed_at_its_end()
    {
        using var folder = new TempFolder();
        var sent = new List<string>();
        await using (var server = await StartAsync(folder.PathTo("session.json")))
        {
            var phone = Phone(server, "TV");
            using var films = await OpenAsync(server, Films);
            await phone.LaunchAsync("F");
            await phone.StopAppAsync();
            while (await films.ReceiveAsync() is { } frame)
                sent.Add(frame);
            using var again = await OpenAsync(server, Films);
            await phone.LaunchAsync("F");
        }

        var recordings = new[] { "session.json", "session-2.json" }
            .Select(name => ReceiverScenario.Load(folder.PathTo(name)))
            .ToList();
        recordings
            .Should()
            .ContainSingle(recording => recording.Timeline.Select(entry => entry.IpcMessage).SequenceEqual(sent));
        recordings.Should().OnlyContain(recording => recording.Replies!.Single().IpcMessage == Ready);
    }

    [TestCase("https://other.test", "localhost")]
    [TestCase(Films, "rebound.test")]
    public async Task Another_site_is_refused(string origin, string host)
    {
        await using var server = await StartAsync();

        await FluentActions
            .Awaiting(() => IpcClient.ConnectAsync(server.Address.Port, origin, host))
            .Should()
            .ThrowAsync<WebSocketException>()
            .WithMessage("*403*");
    }

    [TestCase("--app", "1A27E4A1", "*an app id and a full address*")]
    [TestCase("--record", "session.json", "*Name one with --app*")]
    public void A_wrong_flag_says_what_to_do(string flag, string value, string message) =>
        ServeCommand.Create().Parse([flag, value]).Errors.Select(error => error.Message).Should().ContainMatch(message);

    private static FakePhone Phone(CastServer server, string device) => new(server.Networks.Default.Device(device));

    private static Task<CastServer> StartAsync(string? record = null) =>
        CastServer.StartAsync(
            new()
            {
                Devices = ["TV", "Speaker"],
                Receivers = new(new Dictionary<string, Uri> { ["F"] = new($"{Films}/tv"), ["M"] = new(Music) })
                {
                    Port = 0,
                    Record = record,
                },
            },
            new()
        );

    private static async Task<IpcClient> OpenAsync(CastServer server, string origin)
    {
        var page = await IpcClient.ConnectAsync(server.Address.Port, origin);
        await page.SendAsync(Ready);
        return page;
    }
}
