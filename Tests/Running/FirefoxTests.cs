using CastAcceptance.Support;

namespace CastAcceptance.Tests;

[NonParallelizable]
public sealed class FirefoxTests
{
    [Test]
    public async Task Every_feature_passes_in_Firefox()
    {
        Prerequisite.Require(IsInstalled(), "Firefox");

        var run = await ScenarioRun.OfAsync("Features", ("Browser:Name", "Firefox"));

        run.ExitCode.Should().Be(0, run.Output);
        run.Results.Facts["Browser"].Should().StartWith("Firefox");
    }

    private static bool IsInstalled()
    {
        try
        {
            return InstalledBrowser.Find(new() { Name = BrowserName.Firefox }).Name == BrowserName.Firefox;
        }
        catch (SetupException)
        {
            return false;
        }
    }
}
