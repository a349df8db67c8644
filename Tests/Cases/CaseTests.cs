using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Runs each page of cases.tsv as a user would, and compares the verdict with the right one.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class CaseTests : CaseFixture
{
    private static readonly string[] Sample = ["button-always", "harmful-neighbours", "stubbed-api", "mirror-healthy"];

    private static IEnumerable<TestCaseData> Rows =>
        File.ReadLines(Repository.PathTo("Tests/Cases/cases.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Select(row =>
                new TestCaseData(row[2], row[3], row[4], row[5])
                    .SetArgDisplayNames(row[1], row[0])
                    .SetCategory(Sample.Contains(row[0]) ? "Sample" : LongAttribute.Category)
            );

    [TestCaseSource(nameof(Rows))]
    public async Task A_page_gets_its_right_verdict(string address, string flags, string verdict, string pattern)
    {
        using var folder = new TempFolder();
        var command = ScenarioRun.CommandFor(
            "Features",
            ("Player:Url", Cases.UrlOf(address)),
            ("Run:Results", folder.Path),
            // The cases fill the cores side by side, so a second browser in each would only cost its start.
            ("Run:Workers", "1"),
            ("Assurance:StateDirectory", folder.PathTo("state"))
        );
        foreach (var word in Regex.Matches(flags, "\"[^\"]*\"|\\S+").Select(match => Cases.Fill(match.Value.Trim('"'))))
        {
            if (word.Split('=', 2) is [['C', 'A', 'S', 'T', ..] name, var value])
            {
                command.Environment[name] = value;
            }
            else
            {
                command = command with
                {
                    Arguments = [.. command.Arguments, word is ['-', ..] ? $"-{word.ToLowerInvariant()}" : word],
                };
            }
        }

        var (exitCode, output) = await command.RunAsync();

        var (results, sought) = (RunResults.Read(folder.Path), new Regex(pattern, RegexOptions.IgnoreCase));
        var texts = verdict switch
        {
            "stop" => [results.SetupProblem ?? ""],
            "warn" => results.Warnings.Select(warning => warning.Text),
            "fail" => results
                .Scenarios.Where(each => each.Outcome == Outcome.Failed)
                .Select(each => $"{each.Name}\n{each.Reason}"),
            _ => results.Scenarios.Where(each => each.Outcome == Outcome.Passed).Select(each => each.Name),
        };
        exitCode
            .Should()
            .Be(
                verdict switch
                {
                    "stop" => 2,
                    "fail" => 1,
                    _ => 0,
                },
                output
            );
        texts.Should().Contain(text => sought.IsMatch(text), output);
        (await Cases.ReadHarmAsync()).Should().BeEmpty();
        if (verdict == "stop")
            results.SetupEvidence!.Screenshots.Should().NotBeEmpty();
        if (verdict is "ran" or "clean")
        {
            results
                .Scenarios.Where(each => sought.IsMatch(each.Name))
                .Should()
                .OnlyContain(each => each.Outcome == Outcome.Passed, output);
        }
    }
}
