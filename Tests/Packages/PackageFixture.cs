namespace CastAcceptance.Tests;

/// <summary>Packs this build, for use as a newcomer would: in an empty folder outside the checkout.</summary>
public abstract class PackageFixture
{
    private const string Version = "0.7.7-test";

    // Two packs at once would write the same files.
    private static readonly SemaphoreSlim Packing = new(1);

    private protected TempFolder Home { get; private set; } = null!;

    private protected string Feed => Home.PathTo("feed");

    private string[] Hive => ["--debug:custom-hive", Home.PathTo("templates")];

    [OneTimeSetUp]
    public async Task Pack()
    {
        Home = new();
        var configuration = AppContext.BaseDirectory.Contains("release", StringComparison.Ordinal)
            ? "Release"
            : "Debug";

        // Versioned as a release is. With the default of 1.0.0, a package that missed its version would still find the others.
        await Packing.WaitAsync();
        try
        {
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
                    $"-p:MinVerVersionOverride={Version}"
                )
            );
        }
        finally
        {
            Packing.Release();
        }

        await SucceedAsync(Dotnet(["new", "install", PackageFile("Template"), .. Hive]));
    }

    [OneTimeTearDown]
    public void RemoveHome() => Home.Dispose();

    private protected static async Task<string> SucceedAsync(Command command)
    {
        var (exitCode, output) = await command.RunAsync();
        exitCode.Should().Be(0, output);
        return output;
    }

    /// <summary>Makes a project from the template, with Reqnroll's own formatters on, and restores it.</summary>
    private protected async Task NewProjectAsync(string name, Func<string, string>? edit = null)
    {
        await SucceedAsync(Dotnet(["new", "cast-acceptance", "--output", name, .. Hive]));
        var (project, config) = (Home.PathTo($"{name}/{name}.csproj"), Home.PathTo($"{name}/reqnroll.json"));
        var text = await File.ReadAllTextAsync(project);
        await File.WriteAllTextAsync(project, edit?.Invoke(text) ?? text);
        await File.WriteAllTextAsync(
            config,
            (await File.ReadAllTextAsync(config)).Replace(
                "\"runtime\"",
                """ "formatters": { "html": { "outputFilePath": "reqnroll_report.html" }, "message": { "outputFilePath": "reqnroll_report.ndjson" } }, "runtime" """,
                StringComparison.Ordinal
            )
        );

        // Our packages go to a folder of their own, so that the user's cache never holds a stale build of the same version.
        var cache = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        await SucceedAsync(
            Dotnet(
                "restore",
                name,
                "--source",
                Feed,
                "--source",
                cache,
                "--packages",
                Home.PathTo("packages"),
                "-p:NuGetAudit=false"
            )
        );
    }

    /// <summary>Reqnroll's HTML report and its messages, which its formatters write beside the test assembly.</summary>
    private protected void ShouldHaveReqnrollsReports(string name) =>
        new DirectoryInfo(Home.PathTo($"{name}/bin"))
            .GetFiles("reqnroll_report.*", SearchOption.AllDirectories)
            .Where(file => file.Length > 0)
            .Should()
            .HaveCount(2);

    private protected string PackageFile(string name) =>
        Directory.GetFiles(Feed, $"CastAcceptance.{name}.{Version}.nupkg").Single();

    private protected Command Dotnet(params string[] arguments) =>
        new("dotnet", arguments)
        {
            Folder = Home.Path,
            Environment =
            {
                ["CAST_Run__Results"] = null,
                ["GITHUB_STEP_SUMMARY"] = null,
                ["MSBUILDDISABLENODEREUSE"] = "1",
            },
        };
}
