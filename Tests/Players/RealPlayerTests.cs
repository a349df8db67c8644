using System.Text.RegularExpressions;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Runs the whole suite, with a URL alone, on five published players, and holds docs/players.md to the outcome.</summary>
[NonParallelizable]
public sealed class RealPlayerTests : PlayerFixture
{
    [TestCase("video.js", "videojs", "videojs.html?package=" + PackedPlugin.Prefix + "1.5.0")]
    [TestCase("castable-video", "media-chrome", "media-chrome.html?package=castable-video")]
    [TestCase("Mux Player", "media-chrome", "mux.html")]
    [TestCase("Vidstack", "vidstack", "vidstack.html")]
    [TestCase("Shaka Player", "shaka", "shaka.html")]
    public async Task A_player_fails_just_what_the_docs_confirm_in_its_source(string player, string preset, string page)
    {
        await RequirePackagesAsync(page);
        var docs = await File.ReadAllTextAsync(Repository.PathTo("docs/players.md"));
        var section = docs.Split("\n### ").Single(each => each.StartsWith(player, StringComparison.Ordinal)).Split("\n## ")[0];
        var confirmed = Regex.Matches(section, @"^\| \*(.+?)\* \|", RegexOptions.Multiline).Select(row => row.Groups[1].Value);

        var run = await Site.RunAsync(page, ("Run:Workers", "3"));

        run.Output.Should().Contain($"Recognised the preset {preset}");
        Titles(run, Outcome.Failed).Should().BeEquivalentTo(confirmed, run.Output);
        Titles(run, Outcome.Passed).Should().Contain(["The Cast button opens the device list", "The page's own controls still work after a launch fails"]);
    }
}
