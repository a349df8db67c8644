using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>
/// A real Grid on another host, from where the test machine's loopback, and so its player and stubs, cannot be reached.
/// </summary>
public sealed class GridTests
{
    [TestCase("volume,not any-player", true)]
    [TestCase("hand-over,web-receiver,not any-player", true, Category = LongAttribute.Category)]
    [TestCase("hand-over,not any-player", false, Category = LongAttribute.Category)]
    [Platform("Linux")]
    public async Task Scenarios_pass_on_a_node_with_no_route_back(string tags, bool passesDevToolsOn)
    {
        var standalone = GridServer.CommandFor(
            "standalone",
            LinkedHosts.ServerAddress,
            4444,
            ["--enable-cdp", passesDevToolsOn ? "true" : "false", .. GridServer.Offering(sessions: 2)]
        );
        await using var hosts = await LinkedHosts.CreateAsync();
        using var grid = await GridServer.StartAsync(hosts.OnServer(standalone));
        using var results = new TempFolder();
        var features = ScenarioRun.CommandFor(
            "Features",
            ("Browser:Grid", $"http://{LinkedHosts.ServerAddress}:4444"),
            ("Run:Tag", tags),
            ("Run:Workers", "2"),
            ("Run:Results", results.Path)
        );

        var (exitCode, output) = await hosts.OnClient(features).RunAsync();

        exitCode.Should().Be(0, output);
        RunResults.Read(results.Path).Facts["Browser"].Should().EndWith("on a Grid");
    }
}
