using CastAcceptance.Runner.Reports;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class PullRequestTests
{
    [Test]
    public async Task New_known_and_mended_failures_stand_apart_with_their_lines_and_fail_only_their_own_items()
    {
        using var folder = new TempFolder();
        await using var player = new SmallPlayer();
        const string Known = """ "knownFailures": { "It is known to fail": "A bug", "It has been mended": "A bug" } """;
        var profile = folder.Write("p.json", player.ProfileWith(Known));
        var command = ScenarioRun.CommandFor(
            "Sabotage",
            ("Player:Profile", profile),
            ("Run:Tag", "known"),
            ("Run:Results", folder.Path),
            ("Waiting:CheckSeconds", "0.1"),
            ("Waiting:ActionSeconds", "10")
        );
        command.Environment["GITHUB_STEP_SUMMARY"] = folder.PathTo("summary.md");

        var (exitCode, output) = await command.RunAsync();

        exitCode.Should().Be(1, output);
        const string Place = "file=Tests/Sabotage/Traces/Traces.feature,line=";
        output
            .Should()
            .ContainAll(
                $"::notice {Place}49,title=Known failure%3A It is known to fail::",
                $"::error {Place}53,title=Mended%3A It has been mended",
                $"::error {Place}57,title=New failure%3A It fails on its second subject"
            );
        File.ReadAllText(folder.PathTo("summary.md"))
            .Should()
            .MatchRegex(
                @"(?s)### New failures \(2\).*second subject.*### Mended \(1\).*mended.*### Known failures \(1\).*known to"
            );
        Checklist
            .Of(RunResults.Read(folder.Path))
            .Where(row => row.Outcome == Outcome.Failed)
            .Select(row => row.Number)
            .Should()
            .Equal(7);
    }
}
