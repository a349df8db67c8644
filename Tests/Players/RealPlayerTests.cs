using System.Text.RegularExpressions;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>
/// Runs the whole suite, with a URL alone, on five published players, and holds docs/players.md and Outcomes/ to the
/// results.
/// </summary>
[NonParallelizable]
public sealed class RealPlayerTests : PlayerFixture
{
    [TestCase(
        "video.js",
        "videojs",
        "videojs.html?package=" + PackedPlugin.Prefix + "1.5.0",
        Category = LongAttribute.Category
    )]
    [TestCase("castable-video", "media-chrome", "media-chrome.html?package=castable-video")]
    [TestCase("Mux Player", "media-chrome", "mux.html", Category = LongAttribute.Category)]
    [TestCase("Vidstack", "vidstack", "vidstack.html", Category = LongAttribute.Category)]
    [TestCase("Shaka Player", "shaka", "shaka.html", Category = LongAttribute.Category)]
    public async Task A_player_fails_just_what_the_docs_confirm_in_its_source(string player, string preset, string page)
    {
        await RequirePackagesAsync(page);
        var docs = await File.ReadAllTextAsync(Repository.PathTo("docs/players.md"));
        var section = docs.Split("\n### ")
            .Single(each => each.StartsWith(player, StringComparison.Ordinal))
            .Split("\n## ")[0];
        var confirmed = Regex
            .Matches(section, @"^\| \*(.+?)\* \|", RegexOptions.Multiline)
            .Select(row => row.Groups[1].Value);

        var run = await Site.RunAsync(page);

        run.Output.Should().Contain($"Recognised the preset {preset}");
        var outcomes = run.Results.Scenarios.Select(scenario =>
            $"{(scenario.CauseKind == CauseKind.Warning ? "Warned" : scenario.Outcome), -8}{scenario.Feature}: {scenario.Name}"
        );
        var pinned = Repository.PathTo($"Tests/Players/Outcomes/{page.Split('.')[0]}.txt");
        if (Environment.GetEnvironmentVariable("CASTACCEPTANCE_UPDATE_DOCS") == "true")
            await File.WriteAllLinesAsync(pinned, outcomes);
        Titles(run, Outcome.Failed).Should().BeEquivalentTo(confirmed, run.Output);
        outcomes.Should().BeEquivalentTo(await File.ReadAllLinesAsync(pinned), run.Output);
    }
}
