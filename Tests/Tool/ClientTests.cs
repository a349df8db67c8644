using CastAcceptance.Tool;

namespace CastAcceptance.Tests;

/// <summary>Real browsers and unmodified native senders, each against a server of its own.</summary>
internal sealed class ClientTests
{
    // Debian's packages are installed for this interpreter only.
    private const string Python = "/usr/bin/python3";

    [Test]
    public Task The_pages_work_in_a_browser() => RunAsync("Tests/Tool/Clients/pages.js", new(), "# fail 0");

    [TestCase("smoke")]
    [TestCase("any-player", Category = LongAttribute.Category)]
    public async Task The_demo_passes_the_ready_made_suite_with_no_warning(string tag)
    {
        await using var server = await CastServer.StartAsync(new(), new());

        var run = await ScenarioRun.OfAsync("Features", ("Player:Url", $"{server.Address}"), ("Run:Tag", tag));

        run.ExitCode.Should().Be(0, run.Output);
        run.Results.Warnings.Should().BeEmpty();
    }

    [Test]
    public Task The_Playwright_example_passes() =>
        RunAsync("docs/examples/playwright.js", new(), "followed the remote");

    [Test]
    [Platform("Linux", Reason = "It needs Debian's pychromecast.")]
    public async Task Native_senders_share_a_TV_with_a_page()
    {
        Prerequisite.NpmPackage("castv2-client");
        await RequirePychromecastAsync();

        // pychromecast always asks port 8443, which is free on a loopback address that nobody else uses.
        var address = new IPAddress([127, 77, (byte)(Environment.ProcessId >> 8), (byte)Environment.ProcessId]);
        await RunAsync(
            "Tests/Tool/Clients/native.js",
            new()
            {
                Bind = address,
                Castv2Port = 0,
                SetupPorts = [(8443, true)],
            },
            "# pass 2"
        );
    }

    [Test]
    [Platform("Linux", Reason = "It needs a network namespace.")]
    public async Task Pychromecast_discovers_devices_inside_a_network_namespace()
    {
        await RequirePychromecastAsync();
        string[] isolated = ["--map-root-user", "--net"];
        var (unshare, ip) = (Prerequisite.Program("unshare"), Prerequisite.Program("ip"));
        var trial = await new Command(unshare, [.. isolated, ip, "link", "add", "type", "veth"]).RunAsync();
        Prerequisite.Require(trial.ExitCode == 0, $"The right to make a network namespace ({trial.Output.Trim()})");

        var tool = Command.FakeCast();
        var (exitCode, output) = await (
            tool with
            {
                Program = unshare,
                Arguments = [.. isolated, Python, "Tests/Tool/Clients/discover.py", tool.Program, .. tool.Arguments],
            }
        ).RunAsync();

        exitCode.Should().Be(0, "it said {0}", output);
    }

    private static async Task RequirePychromecastAsync() =>
        Prerequisite.Require(
            File.Exists(Python) && (await new Command(Python, "-c", "import pychromecast").RunAsync()).ExitCode == 0,
            "python3-pychromecast"
        );

    private static async Task RunAsync(string script, ServeOptions options, string expected)
    {
        Prerequisite.NpmPackage("playwright-core");
        var node = new Command(Prerequisite.Program("node"), "--test-reporter=tap", script)
        {
            Environment = { ["CHROMIUM"] = Prerequisite.Program("chromium") },
        };
        await using var server = await CastServer.StartAsync(options, new());
        node.Environment["FAKECAST_URL"] = $"{server.Address}";

        var (exitCode, output) = await node.RunAsync();

        if (exitCode != 0)
            Assert.Fail(output);
        output.Should().Contain(expected);
        server
            .Networks.All.SelectMany(network => network.Cast.Journal.Problems)
            .Select(problem => problem.Payload)
            .Should()
            .BeEmpty();
    }
}
