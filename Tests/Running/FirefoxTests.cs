using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class FirefoxTests
{
    // These cover pointer input, several tabs and viewers, stubs and receiver pages. All the features would take four minutes more.
    private const string Tags = "senders,web-receiver,tracks,not any-player";

    [Test]
    public async Task Features_pass_in_Firefox()
    {
        Prerequisite.Require(IsInstalled(), "Firefox");

        var run = await ScenarioRun.OfAsync("Features", ("Browser:Name", "Firefox"), ("Run:Tag", Tags));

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
