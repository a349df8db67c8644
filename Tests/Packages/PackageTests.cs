using System.IO.Compression;
using System.Text.RegularExpressions;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Uses the packages as a newcomer would, in an empty folder outside the checkout.</summary>
public sealed partial class PackageTests : IDisposable
{
    private readonly TempFolder home = new();

    private string Feed => home.PathTo("feed");

    [OneTimeSetUp]
    public async Task Pack()
    {
        var configuration = AppContext.BaseDirectory.Contains("release", StringComparison.Ordinal)
            ? "Release"
            : "Debug";

        // Versioned as a release is. With the default of 1.0.0, a package that missed its version would still find the
        // others.
        await SucceedAsync(
            new(
                "dotnet",
                "pack",
                "--no-build",
                "--configuration",
                configuration,
                "--output",
                Feed,
                "-p:MinVerSkip=false",
                "-p:MinVerVersionOverride=0.7.7-test"
            )
        );
    }

    public void Dispose() => home.Dispose();

    [Test]
    public void Each_library_has_its_readme_licence_documentation_and_symbols()
    {
        string[] libraries = ["FakeCast", "Stubs", "Support", "Assurance", "StepDefinitions"];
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

        manifest.ReadToEnd().Should().Contain("Selenium").And.NotContainAny("MailKit", "StbImageSharp", "Assurance");
    }

    [Test]
    public async Task The_template_passes_at_once_and_fails_on_a_broken_page()
    {
        string[] hive = ["--debug:custom-hive", home.PathTo("templates")];
        await SucceedAsync(Dotnet(["new", "install", PackageFile("Template"), .. hive]));
        await SucceedAsync(Dotnet(["new", "cast-acceptance", "--output", "PlayerTests", .. hive]));

        // Our packages go to a folder of their own, so that the user's cache never holds a stale build of the same
        // version.
        var cache = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        await SucceedAsync(
            Dotnet(
                "restore",
                "PlayerTests",
                "--source",
                Feed,
                "--source",
                cache,
                "--packages",
                home.PathTo("packages"),
                "-p:NuGetAudit=false"
            )
        );
        await SucceedAsync(Dotnet("test", "PlayerTests", "--no-restore", "--filter", "Category=smoke"));
        RunResults
            .Read(home.PathTo("PlayerTests/TestResults"))
            .Scenarios.Where(scenario => scenario.Outcome == Outcome.Passed)
            .Select(scenario => scenario.Name)
            .Should()
            .Contain(["The TV plays on after a break", "The Cast button opens the device list"]);

        var script = home.PathTo("PlayerTests/SamplePlayer/player.js");
        await File.WriteAllTextAsync(script, Defect.PauseIsNotSent.ApplyTo(await File.ReadAllTextAsync(script)));
        var broken = Dotnet("run", "--project", "PlayerTests", "--no-build");
        broken.Environment["CAST_Run__Scenario"] = "Pausing in the browser";
        broken.Environment["CAST_Run__Workers"] = "1";
        broken.Environment["CAST_Waiting__CheckSeconds"] = "1";
        var (exitCode, output) = await broken.RunAsync();

        exitCode.Should().Be(1, output);
        output.Should().Contain("No PAUSE request arrived");
    }

    [Test]
    public async Task The_installed_tool_serves()
    {
        home.Write(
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
        using var tool = new Command(home.PathTo("tool/fakecast"), "serve", "--port", "0").Start();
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

    private static async Task SucceedAsync(Command command)
    {
        command.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        var (exitCode, output) = await command.RunAsync();
        exitCode.Should().Be(0, output);
    }

    private string PackageFile(string name) =>
        Directory.GetFiles(Feed, $"CastAcceptance.{name}.0.7.7-test.nupkg").Single();

    private Command Dotnet(params string[] arguments) =>
        new("dotnet", arguments)
        {
            Folder = home.Path,
            Environment = { ["CAST_Run__Results"] = null, ["GITHUB_STEP_SUMMARY"] = null },
        };

    [GeneratedRegex(@"http://[\w.]+:\d+/")]
    private static partial Regex Address();
}
