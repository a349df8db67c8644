using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class FirefoxTests
{
    [TestCase("senders,not any-player")]
    [TestCase("not any-player", Category = LongAttribute.Category)]
    public async Task Features_pass_in_Firefox(string tags)
    {
        Prerequisite.Require(IsInstalled(), "Firefox");

        var run = await ScenarioRun.OfAsync("Features", ("Browser:Name", "Firefox"), ("Run:Tag", tags));

        run.ExitCode.Should().Be(0, run.Output);
        run.Results.Facts["Browser"].Should().StartWith("Firefox");
    }

    internal static bool IsInstalled()
    {
        try
        {
            return InstalledBrowser.FindAll(new() { Name = BrowserName.Firefox })[0].Name == BrowserName.Firefox;
        }
        catch (SetupException)
        {
            return false;
        }
    }
}
