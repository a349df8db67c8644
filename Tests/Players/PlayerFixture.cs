using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>A fixture with a site of its own.</summary>
public abstract class PlayerFixture
{
    private protected PlayerSite Site { get; private set; } = null!;

    [OneTimeSetUp]
    public async Task StartSite() => Site = await PlayerSite.StartAsync();

    [OneTimeTearDown]
    public async Task StopSite() => await Site.DisposeAsync();

    private protected static IEnumerable<string> Titles(ScenarioRun run, Outcome outcome) =>
        run.Results.Scenarios.Where(scenario => scenario.Outcome == outcome).Select(scenario => scenario.Name);

    /// <summary>Makes sure of the npm packages that a page needs.</summary>
    private protected static async Task RequirePackagesAsync(string page)
    {
        Prerequisite.NpmPackage("media-chrome");
        if (page.Split(PackedPlugin.Prefix) is [_, var version])
            await PackedPlugin.FetchAsync(version);
        if (page != "videojs10.html")
            return;

        // Another test may be serving the bundle, so it is replaced in one step.
        var bundling = """
            const outfile = `${process.argv[1]}.${process.pid}.js`;
            require('esbuild').buildSync({ entryPoints: ['Tests/Players/Site/videojs10.js'], bundle: true, format: 'esm',
              alias: { 'mux-embed': './Tests/Players/Site/no-analytics.js' }, outfile });
            require('fs').renameSync(outfile, process.argv[1]);
            """;
        var (exitCode, output) = await new Command(
            Prerequisite.Program("node"),
            "-e",
            bundling,
            Path.Combine(PackedPlugin.Folder, "videojs10-bundle/player.js")
        ).RunAsync();
        exitCode.Should().Be(0, output);
    }
}
