using System.Net.Sockets;

namespace CastAcceptance.Tests;

/// <summary>Whatever would fail every scenario stops the run with one message.</summary>
public sealed class BadInputTests
{
    [TestCase("Browser:Path", "/no/such/browser", "There is no browser at /no/such/browser")]
    [TestCase("Browser:Driver", "/no/such/driver", "There is no driver at /no/such/driver")]
    [TestCase("Player:Ulr", "https://player.test/", "Did you mean \"Player:Url\"?")]
    [TestCase("Run:Tag", "volume and or live", "  volume and or live\n             ^")]
    [TestCase("Sender:Sdk", "gogle", "Sender:Sdk must be stand-in, google or a folder")]
    public async Task A_wrong_setting(string key, string value, string message) =>
        ShouldStop(await ScenarioRun.OfAsync("Features", (key, value)), message);

    [TestCase("Player:Url", "cannot be opened")]
    [TestCase("Browser:Grid", "gave no chrome with BiDi")]
    public async Task An_address_where_nothing_listens(string key, string message)
    {
        // Bound but not listening, so that the port is ours and refuses connections.
        using var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var url = $"http://127.0.0.1:{((IPEndPoint)socket.LocalEndPoint!).Port}/?token=opensesame";

        var run = await ScenarioRun.OfAsync("Features", (key, url), ("Run:Workers", "1"));

        ShouldStop(run, message);
        run.Output.Should().NotContain("opensesame");
    }

    [Test]
    public async Task A_missing_stub_file() =>
        ShouldStop(
            await ScenarioRun.OfAsync("Sabotage", ("Run:Tag", "missing-stub"), ("Run:Workers", "1")),
            "was not found. Looked in:"
        );

    [Test]
    [Platform(Exclude = "Win")]
    public async Task A_driver_of_another_version()
    {
        using var folder = new TempFolder();
        using var refusing = WireMock.Server.WireMockServer.Start("http://127.0.0.1:0");
        refusing
            .Given(WireMock.RequestBuilders.Request.Create())
            .RespondWith(
                WireMock
                    .ResponseBuilders.Response.Create()
                    .WithStatusCode(500)
                    .WithBodyAsJson(
                        new
                        {
                            value = new
                            {
                                error = "session not created",
                                message = "This version of ChromeDriver only supports Chrome version 99",
                            },
                        }
                    )
            );
        var driver = await folder.WriteProgramAsync(
            "chromedriver",
            $"echo 'ChromeDriver was started successfully on port {refusing.Port}.'\nread -r _"
        );

        ShouldStop(
            await ScenarioRun.OfAsync("Features", ("Browser:Driver", driver)),
            "Install the driver that has the browser's version"
        );
    }

    [Test]
    public async Task A_tag_that_no_scenario_has()
    {
        var run = await ScenarioRun.OfAsync("Features", ("Run:Tag", "volme"));

        run.ExitCode.Should().Be(1);
        run.Output.Should().Contain("No scenario ran.").And.MatchRegex(@"The nearest are volume, [\w-]+, [\w-]+\.");
    }

    private static void ShouldStop(ScenarioRun run, string message)
    {
        run.ExitCode.Should().Be(2, run.Output);
        run.Output.Should().Contain(message, Exactly.Once()).And.NotContain("   at ");
    }
}
