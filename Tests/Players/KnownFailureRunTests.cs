using CastAcceptance.Runner.Reports;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class KnownFailureRunTests
{
    private const string Title = "The page pauses and resumes the TV";
    private const string Unpinned = $"\"{Title}\": \"Resuming does nothing\"";

    [Test]
    [Long]
    public async Task A_title_and_a_reason_do_not_excuse_a_lost_session()
    {
        await using var player = new SmallPlayer { Bug = "hooks.command = () => ctx().endCurrentSession(true);" };

        var run = await RunAsync(player, Unpinned);

        run.ExitCode.Should().Be(1, run.Output);
        run.Output.Should().Contain("knownFailures lists this scenario, but not for a lost session.");
    }

    [Test]
    [Long]
    public async Task The_line_that_a_run_prints_excuses_that_bug_and_no_other()
    {
        await using var player = new SmallPlayer { Bug = "hooks.command = go => { if (!tv.isPaused) go(); };" };

        var first = await RunAsync(player, Unpinned);
        var line = first.Output.Split('\n').Single(each => each.Contains("\"cause\":", StringComparison.Ordinal));
        var same = await RunAsync(player, line);
        player.Bug = "hooks.command = () => {};";
        var other = await RunAsync(player, line);

        foreach (var excused in new[] { first, same }.Select(run => run.Results.Scenarios.Single()))
        {
            excused.CauseKind.Should().Be(CauseKind.KnownFailure, excused.Reason);
            excused.Evidence!.Screenshots.Should().NotBeEmpty();
        }

        HtmlReport.Render(same.Results).Should().ContainAll("Known failures", "Last seen", "<img ");
        other.Results.Scenarios.Single().Reason.Should().Contain("but for a failure at another step");
        other.Results.Count(Outcome.Failed).Should().Be(1);
    }

    private static async Task<ScenarioRun> RunAsync(SmallPlayer player, string entry)
    {
        using var folder = new TempFolder();
        var profile = folder.Write("p.json", player.ProfileWith($"\"knownFailures\": {{ {entry} }}"));
        return await ScenarioRun.OfAsync(
            "Features",
            ("Player:Profile", profile),
            ("Run:Scenario", Title),
            ("Run:Workers", "1")
        );
    }
}
