using System.IO.Compression;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed partial class PackageTests : PackageFixture
{
    [Test]
    public void Each_library_has_its_readme_licence_documentation_and_symbols()
    {
        string[] libraries =
        [
            "Core",
            "Browsing",
            "FakeCast",
            "Stubs",
            "Support",
            "Runner",
            "Assurance",
            "StepDefinitions",
        ];
        Directory
            .GetFiles(Feed, "*.nupkg")
            .Select(file => Path.GetFileName(file).Split('.')[1])
            .Should()
            .BeEquivalentTo([.. libraries, "Tool", "Template"]);
        foreach (var name in libraries)
        {
            using var package = ZipFile.OpenRead(PackageFile(name));
            package
                .Entries.Select(entry => entry.Name)
                .Should()
                .Contain(["README.md", "LICENSE", $"CastAcceptance.{name}.xml"]);
            File.Exists(Path.ChangeExtension(PackageFile(name), "snupkg")).Should().BeTrue();
        }
    }

    [Test]
    public void Support_brings_no_mail_or_image_library()
    {
        using var package = ZipFile.OpenRead(PackageFile("Support"));
        using var manifest = new StreamReader(package.GetEntry("CastAcceptance.Support.nuspec")!.Open());

        manifest.ReadToEnd().Should().Contain("Browsing").And.NotContainAny("MailKit", "Assurance", "Reqnroll");
    }

    [Test]
    public void No_library_calls_FluentAssertions_so_that_any_version_of_it_will_do() =>
        new[] { typeof(Waiter), typeof(Assurance.Supervisor), typeof(StepDefinitions.CastRunner) }
            .SelectMany(type => type.Assembly.GetReferencedAssemblies())
            .Should()
            .NotContain(name => name.Name == "FluentAssertions");

    [Test]
    public async Task The_template_passes_at_once_and_fails_on_a_broken_page()
    {
        await NewProjectAsync("PlayerTests");

        // The tutorial has its reader add this one.
        await File.AppendAllTextAsync(
            Home.PathTo("PlayerTests/Features/Casting.feature"),
            """

            Scenario: The page notices a lost link
              Given a Chromecast named "Kitchen TV"
              And the viewer is casting to "Kitchen TV"
              When "Kitchen TV" loses its link
              Then the page shows that it is not casting
            """
        );
        Home.Write(
            "PlayerTests/Features/Slip.feature",
            "@slip\nFeature: Slip\n  Scenario: Lower case\n    given a Chromecast named \"TV\"\n"
                + "  Scenario: No such step\n    Given a Cromecast named \"TV\"\n    When the viewer opens the player\n"
        );

        var said = await SucceedAsync(Dotnet("test", "PlayerTests", "--no-restore", "--filter", "Category=smoke"));
        said.Should()
            .MatchRegex(@"controls\.cast +#cast")
            .And.MatchRegex("Report: .*report.html")
            .And.NotContain("warning NU");
        ShouldHaveReqnrollsReports("PlayerTests");
        File.Exists(Home.PathTo("PlayerTests/.github/workflows/cast.yml")).Should().BeTrue();
        RunResults
            .Read(Home.PathTo("PlayerTests/TestResults"))
            .Scenarios.Where(scenario => scenario.Outcome == Outcome.Passed)
            .Select(scenario => scenario.Name)
            .Should()
            .Contain([
                "The TV plays on after a break",
                "The page notices a lost link",
                "The Cast button opens the device list",
            ]);

        // As in a project that leaves Reqnroll to skip a step that it does not know.
        var configuration = Home.PathTo("PlayerTests/bin/Debug/net10.0/reqnroll.json");
        await File.WriteAllTextAsync(
            configuration,
            (await File.ReadAllTextAsync(configuration)).Replace("Error", "Inconclusive")
        );
        var slip = await Dotnet("test", "PlayerTests", "--no-build", "--filter", "Category=slip").RunAsync();
        slip.ExitCode.Should().Be(1, slip.Output);
        slip.Output.Should()
            .Contain("Features/Slip.feature:4: This line is read as a description")
            .And.MatchRegex(@"Failed: +2\b");

        var script = Home.PathTo("PlayerTests/SamplePlayer/player.js");
        await File.WriteAllTextAsync(script, Defect.PauseIsNotSent.ApplyTo(await File.ReadAllTextAsync(script)));
        var broken = Dotnet(
            "run",
            "--project",
            "PlayerTests",
            "--no-build",
            "--",
            "--scenario",
            "Pausing in the browser"
        );
        broken.Environment["CAST_Waiting__CheckSeconds"] = "1";
        var (exitCode, output) = await broken.RunAsync();

        exitCode.Should().Be(1, output);
        output.Should().Contain("No PAUSE request arrived");
    }

    [Test]
    public async Task The_installed_tool_serves()
    {
        Home.Write(
            "tool/nuget.config",
            $"<configuration><packageSources><clear /><add key=\"ours\" value=\"{Feed}\" "
                + $"/></packageSources></configuration>"
        );
        await SucceedAsync(
            Dotnet(
                "tool",
                "install",
                "CastAcceptance.Tool",
                "--prerelease",
                "--tool-path",
                "tool",
                "--configfile",
                "tool/nuget.config"
            )
        );

        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var tool = new Command(Home.PathTo("tool/fakecast"), "serve", "--port", "0").Start();
        try
        {
            var address = Match.Empty;
            while (!address.Success)
            {
                address = Address()
                    .Match(
                        await tool.StandardOutput.ReadLineAsync(deadline.Token)
                            ?? throw new AssertionException("fakecast ended.")
                    );
            }

            using var http = new HttpClient();

            (await http.GetStringAsync(address.Value, deadline.Token)).Should().ContainEquivalentOf("<!doctype html>");
        }
        finally
        {
            tool.Kill();
            await tool.WaitForExitAsync(deadline.Token);
        }
    }

    [GeneratedRegex(@"http://[\w.]+:\d+/")]
    private static partial Regex Address();
}
