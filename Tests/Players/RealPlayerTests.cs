using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>
/// Runs the whole suite, with a URL alone, on eight published players, and holds README.md and Outcomes/ to the
/// results.
/// </summary>
[Parallelizable(ParallelScope.All)]
public sealed class RealPlayerTests : PlayerFixture
{
    private static readonly (string Name, string? Preset, string Page)[] Players =
    [
        ("video.js", "videojs", "videojs.html?package=" + PackedPlugin.Prefix + "1.5.0"),
        ("castable-video", "media-chrome", "media-chrome.html?package=castable-video"),
        ("Mux Player", "media-chrome", "mux.html"),
        ("Vidstack", "vidstack", "vidstack.html"),
        ("Shaka Player", "shaka", "shaka.html"),
        ("Clappr", null, "clappr.html"),
        ("ArtPlayer", null, "artplayer.html"),
        ("Video.js 10", null, "videojs10.html"),
    ];

    private static IEnumerable<string> Names => Players.Select(each => each.Name);

    private static IEnumerable<TestCaseData> OneQuickAndTheRestLong =>
        Names.Select(name =>
            name == "castable-video" ? new(name) : new TestCaseData(name).SetCategory(LongAttribute.Category)
        );

    [TestCaseSource(nameof(OneQuickAndTheRestLong))]
    public async Task A_player_fails_just_what_the_docs_confirm_in_its_source(string player)
    {
        var (_, preset, page) = Players.Single(each => each.Name == player);
        await RequirePackagesAsync(page);
        var docs = await File.ReadAllTextAsync(Repository.PathTo("Tests/Players/README.md"));
        var section = docs.Split("\n### ")
            .Single(each => each.StartsWith(player, StringComparison.Ordinal))
            .Split("\n## ")[0];
        var confirmed = Regex
            .Matches(section, @"^\| \*(.+?)\* \|", RegexOptions.Multiline)
            .Select(row => row.Groups[1].Value);

        var run = await RunAsync(page);

        run.Output.Should().Contain(preset is null ? "Found the player's controls" : $"Recognised the preset {preset}");
        if (player == "castable-video")
        {
            run.Output.Should()
                .Match("*] ok *Recognised the preset*", "a first result waits for the trial visit alone");
        }
        var (outcomes, pinned) = (run.Results.Scenarios.Select(LineOf), PinsOf(page));
        var found = Regex
            .Matches(run.Output, @"(?m)^  ((controls\.|shows\.|traits ).*)$")
            .Select(line => line.Groups[1].Value);
        var pinnedProfile = Path.ChangeExtension(pinned, "profile.txt");
        if (Environment.GetEnvironmentVariable("CASTACCEPTANCE_RECORD") == "true")
        {
            await File.WriteAllLinesAsync(pinned, outcomes);
            await File.WriteAllLinesAsync(pinnedProfile, found);
        }

        found.Should().Equal(await File.ReadAllLinesAsync(pinnedProfile), run.Output);

        // Where a player cannot cast at all, the docs name only the scenario that shows it.
        var failed = Finding
            .AllIn(run.Results)
            .SelectMany(finding => finding.Scenarios.Where(scenario => scenario.Evidence is not null));
        failed.Select(scenario => scenario.Name).Should().BeEquivalentTo(confirmed, run.Output);
        outcomes.Should().BeEquivalentTo(await File.ReadAllLinesAsync(pinned), run.Output);
    }

    [TestCaseSource(nameof(Names))]
    [Long]
    public async Task A_player_gets_the_same_verdicts_on_the_browsers_own_router(string player)
    {
        // Outside the namespace, where packages can still be fetched.
        var page = Players.Single(each => each.Name == player).Page;
        await RequirePackagesAsync(page);
        if (await Isolation.HasRunInsideAsync())
            return;

        var run = await RunAsync(page, ("Sender:Router", "browser"));

        var pinned = await File.ReadAllLinesAsync(PinsOf(page));
        var applied = run
            .Results.Scenarios.Where(each =>
                each.Reason?.StartsWith(ChromeRouter.SkipsBecause, StringComparison.Ordinal) != true
            )
            .Select(LineOf)
            .ToList();
        applied.Except(pinned).Should().BeEmpty(run.Output);
        applied.Count.Should().BeGreaterThan(pinned.Length * 3 / 4, run.Output);
    }

    private static string LineOf(ScenarioResult scenario) =>
        $"{(scenario.CauseKind == CauseKind.Warning ? "Warned" : scenario.Outcome), -8}{scenario.Feature}: {scenario.Name}";

    private static string PinsOf(string page) => Repository.PathTo($"Tests/Players/Outcomes/{page.Split('.')[0]}.txt");

    // Clappr loads the SDK only over HTTPS. Shaka plays only on its own receiver, which needs an SDK of Google's.
    private Task<ScenarioRun> RunAsync(string page, params (string Key, string Value)[] settings) =>
        page == "clappr.html" ? Site.RunSecurelyAsync(page, settings)
        : page == "shaka.html" ? Site.RunAsync(page, [("Run:Tag", "not needs-casting"), .. settings])
        : Site.RunAsync(page, settings);
}
