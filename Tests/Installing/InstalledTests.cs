using CastAcceptance.Player;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Each way to get the program, from a clone's <c>-Pack</c> to a verdict.</summary>
[Long]
[Platform("Linux")]
public sealed class InstalledTests
{
    private const string Feature = """
        Feature: Mine
          Scenario: The TV pauses by itself
            Given a Chromecast named "TV"
            And the viewer is casting to "TV"
            Then "TV" is paused
        """;

    private TempFolder home = null!;
    private PlayerServer player = null!;

    private string Packages => home.PathTo("packages");

    private string Page => $"{player.Url}watch/harbour-lights";

    [OneTimeSetUp]
    public async Task Pack()
    {
        (home, player) = (new(), await PlayerServer.StartAsync());
        await SucceedAsync(new("git", "clone", new Uri(Repository.Root).AbsoluteUri, home.PathTo("clone")));
        await SucceedAsync(
            At(home.PathTo("clone/run-tests.sh"), "-Pack", "packages") with
            {
                Limit = TimeSpan.FromHours(1),
            }
        );
    }

    [OneTimeTearDown]
    public async Task Remove()
    {
        await player.DisposeAsync();
        home.Dispose();
    }

    [Test]
    public async Task By_npm_with_no_dotnet()
    {
        using var machine = new BareMachine();
        await SucceedAsync(machine.Install(Packages));

        await ShouldGiveVerdictsAsync(machine.Command("npx", "fakecast", "test"), "npx fakecast test");

        new FileInfo(Directory.GetFiles(Packages, "fakecast-linux-*.tgz").Single())
            .Length.Should()
            .BeLessThan(60_000_000);
        File.ReadAllText(machine.PathTo("node_modules/fakecast/package.json")).Should().NotContain("scripts");
        var manager = Directory.GetFiles(
            machine.PathTo("node_modules"),
            "selenium-manager",
            SearchOption.AllDirectories
        );
        await SucceedAsync(new(manager.Single(), "--version"));
        var check = machine.Command("npx", "fakecast", "test", "--assurance", "--url", Page);
        (await SucceedAsync(check)).Should().Contain("Every scenario");
    }

    [Test]
    public async Task The_self_contained_program_has_all_that_its_server_needs()
    {
        using var machine = new BareMachine();
        await SucceedAsync(
            machine.Command("tar", "-xzf", Directory.GetFiles(Packages, "*.tar.gz").Single(), "--strip-components=1")
        );
        using var server = (
            machine.Command("node", "serve", "--port", "0") with
            {
                Program = machine.PathTo("fakecast"),
            }
        ).Start();
        try
        {
            var line = "";
            while (!line.Contains("http"))
                line = await server.StandardOutput.ReadLineAsync() ?? throw new AssertionException("It ended.");
            using var http = new HttpClient { BaseAddress = new(line.Split(' ')[^1]) };

            (await http.GetStringAsync("openapi.json")).Should().Contain("/api/networks");
            (await http.GetStringAsync("api/networks/default")).Should().Contain("Living Room TV");
        }
        finally
        {
            server.Kill();
        }
    }

    [Test]
    public async Task The_launcher_passes_on_a_signal_and_names_a_missing_package()
    {
        using var machine = new BareMachine();
        await SucceedAsync(machine.Install(Packages));
        var launcher = machine.Command("node", "node_modules/.bin/fakecast", "test", "--url", Page);

        using var run = launcher.Start();
        while (await run.StandardOutput.ReadLineAsync() is not (null or ['[', ..])) { }
        await SucceedAsync(new("bash", "-c", $"kill -TERM {run.Id}"));
        await run.StandardOutput.ReadToEndAsync();
        await run.WaitForExitAsync();

        run.ExitCode.Should().Be(143);
        RunResults.Read(machine.PathTo("TestResults")).IsCutShort.Should().BeTrue();
        Directory.Delete(
            Directory.GetDirectories(machine.PathTo("node_modules"), "fakecast-*").Single(),
            recursive: true
        );
        var (exitCode, output) = await launcher.RunAsync();
        exitCode.Should().Be(2);
        output.Should().Match("The package fakecast-linux-*is not installed*");
    }

    [Test]
    public async Task By_the_dotnet_tool()
    {
        home.Write(
            "nuget.config",
            $"<configuration><packageSources><clear /><add key='ours' value='{Packages}' /></packageSources></configuration>"
        );
        await SucceedAsync(
            At("dotnet", "tool", "install", "CastAcceptance.Tool", "--prerelease", "--tool-path", "tool")
        );
        var dnx = At("dotnet", "dnx", "CastAcceptance.Tool", "--prerelease", "--yes", "--", "test", "--help");
        dnx.Environment["NUGET_PACKAGES"] = home.PathTo("cache");
        var help = await SucceedAsync(dnx);
        File.Delete(home.PathTo("nuget.config"));

        help.Should().Contain("fakecast test --url");
        await ShouldGiveVerdictsAsync(At(home.PathTo("tool/fakecast"), "test"), "fakecast test");
    }

    [Test]
    public Task By_a_clone() => ShouldGiveVerdictsAsync(At(home.PathTo("clone/run-tests.sh")), "*run-tests.sh*");

    [TestCase("v9.0.0", true)]
    [TestCase("v9.0.1", false)]
    [TestCase("main", false)]
    public async Task The_action_takes_the_archive_if_its_version_has_one(string version, bool isReleased)
    {
        using var runner = new TempFolder();
        var archive = Directory.GetFiles(Packages, "*.tar.gz").Single();
        var released = runner.Write($"github/us/cast/releases/download/v9.0.0/{Path.GetFileName(archive)}", "");
        File.Copy(archive, released, overwrite: true);
        var outputs = runner.Write("outputs", "");
        var action = new Command(home.PathTo("clone/Build/action.sh"), "fetch")
        {
            Folder = runner.Path,
            Environment =
            {
                ["GITHUB_SERVER_URL"] = new Uri(runner.PathTo("github")).AbsoluteUri,
                ["GITHUB_OUTPUT"] = outputs,
                ["GITHUB_STEP_SUMMARY"] = null,
                ["RUNNER_OS"] = "Linux",
                ["RUNNER_ARCH"] = $"{System.Runtime.InteropServices.RuntimeInformation.OSArchitecture}",
                ["RUNNER_TEMP"] = runner.Path,
                ["ACTION"] = home.PathTo("clone"),
                ["REPOSITORY"] = "us/cast",
                ["VERSION"] = version,
                ["INPUT_URL"] = "",
                ["INPUT_SCENARIO"] = "The Cast button opens the device list",
                ["INPUT_RESULTS"] = "out",
                ["CAST_Player__Url"] = Page,
            },
        };

        await SucceedAsync(action);
        var program = action.Environment["PROGRAM"] = File.ReadAllText(outputs).Replace("program=", "").Trim();
        var output = await SucceedAsync(action with { Arguments = ["run"] });

        File.Exists(program).Should().Be(isReleased);
        RunResults.Read(runner.PathTo("out")).Facts["Player"].Should().Be(Page, output);
    }

    private static async Task<string> SucceedAsync(Command command)
    {
        var (exitCode, output) = await command.RunAsync();
        exitCode.Should().Be(0, output);
        return output;
    }

    private Command At(string program, params string[] arguments) =>
        new(program, arguments)
        {
            Folder = home.Path,
            Environment =
            {
                ["CASTACCEPTANCE_COMMAND"] = null,
                ["CASTACCEPTANCE_FROM"] = null,
                ["GITHUB_STEP_SUMMARY"] = null,
                ["MSBUILDDISABLENODEREUSE"] = "1",
            },
        };

    private async Task ShouldGiveVerdictsAsync(Command test, string spelled)
    {
        async Task<RunResults> RunAsync(int expected, params string[] words)
        {
            var command = test with { Arguments = [.. test.Arguments, "--url", Page, "--results", "out", .. words] };
            var (exitCode, output) = await command.RunAsync();
            exitCode.Should().Be(expected, output);
            return RunResults.Read(Path.Combine(test.Folder, "out"));
        }

        await File.WriteAllTextAsync(Path.Combine(test.Folder, "mine.feature"), Feature);

        var page = await RunAsync(0, "--tag", "smoke");
        var pair = await RunAsync(0, "--tag", "smoke", "--receiver", $"{player.Url}receivers/plain.html");
        var own = await RunAsync(1, "mine.feature");

        page.Count(Outcome.Passed).Should().BeGreaterThan(3);
        pair.Count(Outcome.Passed).Should().BeGreaterThan(page.Count(Outcome.Passed));
        var failed = own.Scenarios.Should().ContainSingle().Subject;
        failed.Cause.Should().Be("\"TV\" did not pause.");
        failed.Command.Should().Match($"{spelled} mine.feature *");
    }
}
