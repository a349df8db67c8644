using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Bugs that were released and then fixed. A general scenario tells the two versions apart.</summary>
[Long]
public sealed class ReleasedBugTests : PlayerFixture
{
    [TestCase(
        "media-chrome-hls.html?package=castable-video-",
        "1.1.4",
        "1.1.5",
        "Playing and then connecting",
        "hlsSegmentFormat"
    )]
    [TestCase(
        "media-chrome.html?package=castable-video-",
        "1.1.5",
        "1.1.6",
        "still work after a launch fails",
        "did not pause its own video"
    )]
    [TestCase(
        "videojs.html?package=" + PackedPlugin.Prefix,
        "1.4.1",
        "1.5.0",
        "Another programme replaces",
        "no app running"
    )]
    public async Task The_broken_version_fails_and_the_fixed_one_passes(
        string page,
        string broken,
        string mended,
        string scenario,
        string words
    )
    {
        await RequirePackagesAsync(page + broken);
        await RequirePackagesAsync(page + mended);

        // TVs had the older HLS player when these bugs were released.
        (string, string)[] settings = [("Run:Scenario", scenario), ("Run:Workers", "1"), ("Device:HlsPlayer", "mpl")];
        var before = await Site.RunAsync(page + broken, settings);
        var after = await Site.RunAsync(page + mended, settings);

        Titles(before, Outcome.Failed).Should().ContainSingle(before.Output);
        before.Results.Scenarios.Single().Reason.Should().Contain(words);
        Titles(after, Outcome.Passed).Should().ContainSingle(after.Output);
    }
}
