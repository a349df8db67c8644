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
    }
}
