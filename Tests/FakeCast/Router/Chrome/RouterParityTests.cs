using CastAcceptance.Browsing.Browsers;
using CastAcceptance.FakeCast;
using CastAcceptance.Tool;

namespace CastAcceptance.Tests;

/// <summary>
/// One page and one device, through our router and through Chrome's. CASTACCEPTANCE_FLOWS chooses flows by a pattern, and
/// CASTACCEPTANCE_RECORD=true stores Chrome's answers afresh.
/// </summary>
public sealed class RouterParityTests
{
    private const string Chat = "urn:x-cast:test.chat";

    [Test]
    public Task Our_router_gives_the_answers_that_Chrome_gave() => CompareAsync("ours");

    [Test]
    [Long]
    public async Task Chrome_still_gives_those_answers()
    {
        if (!await Isolation.HasRunInsideAsync())
            await CompareAsync("chrome");
    }

    [Test]
    [Long]
    public async Task Chrome_still_gives_them_for_devices_that_it_finds_by_mdns()
    {
        if (await Isolation.HasRunInsideAsync())
            return;
        string[] steps =
        [
            "link add nowhere0 type veth peer name nowhere1",
            "address add 192.0.2.1/24 dev nowhere0",
            "link set nowhere0 up",
            "link set nowhere1 up",
            "route add 224.0.0.0/4 dev nowhere0",
        ];
        foreach (var step in steps)
            (await new Command(Prerequisite.Program("ip"), step.Split(' ')).RunAsync()).Should().Be((0, ""));
        await CompareAsync("mdns");
    }

    private static async Task CompareAsync(string router)
    {
        Prerequisite.NpmPackage("playwright-core");
        using var authority = new TempFolder();
        await using var server = await CastServer.StartAsync(new() { AuthorityFolder = authority.Path }, new());
        var network = server.Networks.Add(
            new([new(ChromeSwitches.NameOf(server.Options.Bind), Castv2Port: 0)], FrozenClock: true)
        );
        network
            .Cast.Apps.Register("5C3F0A3C")
            .Listen(Chat, message =>
            {
                if (message.Text.Contains("EVERYONE", StringComparison.Ordinal))
                    network.Cast.Devices[0].Broadcast(Chat, "to everyone");
                else
                    message.Reply($"heard {message.Text}");
            });
        using var advertiser = router == "mdns" ? new Advertiser(server.Options.Bind, () => network.Ports) : null;
        network.Cast.DevicesChanged += () => advertiser?.Refresh();
        var records = router != "ours" && Environment.GetEnvironmentVariable("CASTACCEPTANCE_RECORD") == "true";
        var node = new Command(
            Prerequisite.Program("node"),
            [
                "Tests/FakeCast/Router/Chrome/compare.js",
                router,
                .. records ? ["--record"] : Array.Empty<string>(),
                Environment.GetEnvironmentVariable("CASTACCEPTANCE_FLOWS") ?? ".",
            ]
        )
        {
            Environment =
            {
                ["FAKECAST_URL"] = $"{server.Address}",
                ["FAKECAST_NETWORK"] = network.Id,
                ["ROOT_PEM"] = authority.PathTo("root.pem"),
                ["CHROMIUM"] =
                    router == "ours" ? InstalledBrowser.FindAll(new())[0].Path : Prerequisite.Program("chromium"),
            },
            Limit = TimeSpan.FromMinutes(25),
        };

        var (exitCode, output) = await node.RunAsync();

        if (exitCode != 0)
            Assert.Fail(output);
        output.Should().MatchRegex(@"\b([1-9]\d*) of \1 flows are the same");
    }
}
