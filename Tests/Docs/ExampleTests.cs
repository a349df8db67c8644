using System.CommandLine;
using System.CommandLine.Parsing;
using CastAcceptance.Assurance;
using CastAcceptance.Runner.Options;
using CastAcceptance.Support;
using CastAcceptance.Tool;

namespace CastAcceptance.Tests;

/// <summary>Holds the manual's examples to the code that would read them.</summary>
public sealed partial class ExampleTests
{
    private static readonly string[] ScriptsOwn = ["-All", "-Long", "-Pack"];

    [TestCase("gherkin")]
    [TestCase("csharp")]
    public void Each_line_of_code_comes_from_a_test(string language)
    {
        string[] sources =
        [
            "Features/Faults.feature",
            "Features/WebReceiver.feature",
            "StepDefinitions/Suite/Volume.feature",
            "Template/content/Steps/OwnSteps.cs",
            "Tool/Init/casting.feature.in",
            "Tests/Exploring/SearchTests.cs",
            "Tests/Packages/PackageTests.cs",
            "Tests/Sabotage/OwnSuite/TheirSteps.cs",
            "Tests/Sabotage/Traces/Traces.feature",
            "Tests/Support/AttachedCastTests.cs",
        ];

        LinesOf(language)
            .Except(sources.SelectMany(source => File.ReadLines(Repository.PathTo(source))).Select(line => line.Trim()))
            .Should()
            .BeEmpty();
    }

    [Test]
    public void Each_JSON_loads_as_settings_or_as_a_profile()
    {
        using var folder = new TempFolder();
        foreach (var json in Manual.BlocksOf("json"))
        {
            var file = folder.Write("example.json", json);
            var isSettings = char.IsUpper(JsonNode.Parse(json)!.AsObject().First().Key[0]);
            Func<object> load = isSettings
                ? () => new SettingsLoader(file, new Dictionary<string, string?>()).Load<AllSettings>()
                : () =>
                    ProfileLoader.Load(
                        new()
                        {
                            Folder = folder.Path,
                            Player = new() { Profile = file },
                        },
                        new(),
                        _ => "value"
                    );

            load.Should().NotThrow(json);
        }
    }

    [Test]
    public async Task Each_command_of_ours_is_understood()
    {
        var tool = new RootCommand
        {
            InitCommand.Create(),
            ServeCommand.Create(),
            CheckCommand.Create(),
            ReplayCommand.Create(),
        };
        var commands = LinesOf("sh")
            .Select(line => OurCommand().Match(line))
            .Where(found => found.Success)
            .Select(found =>
                (
                    Line: found.Value,
                    IsRun: found.Groups["run"].Success,
                    Words: CommandLineParser.SplitCommandLine(found.Groups["words"].Value).ToList()
                )
            )
            .ToList();

        commands.Should().HaveCountGreaterThan(15);
        foreach (var (line, isRun, words) in commands)
        {
            var errors = isRun
                ? await CommandLine.RunAsync([.. words.Except(ScriptsOwn)], null, AssuranceCommand.Options, (_, _) =>
                    Task.FromResult(0)
                )
                : tool.Parse(words).Errors.Count;
            errors.Should().Be(0, line);
        }
    }

    private static IEnumerable<string> LinesOf(string language) => Manual.LinesIn(Manual.BlocksOf(language));

    [GeneratedRegex(@"(?:(?<run>fakecast test|\./run-tests\.sh)|fakecast(?= ))(?<words>[^#>]*)")]
    private static partial Regex OurCommand();
}
