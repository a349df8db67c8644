namespace CastAcceptance.Tests;

/// <summary>Holds the troubleshooting page and the code's messages to each other.</summary>
public sealed partial class TroubleshootingTests
{
    private static readonly string[] Projects =
    [
        "Assurance",
        "Browsing",
        "Core",
        "FakeCast",
        "Runner",
        "StepDefinitions",
        "Support",
    ];

    /// <summary>These throw a message that another file has made.</summary>
    private static readonly string[] PassOn =
    [
        "BrowserSearch",
        "FailureExplainer",
        "PairDiagnosis",
        "ProfileValue",
        "ReceiverLauncher",
        "ScenarioHooks",
        "SettingsLoader",
        "TestRun",
    ];

    private static readonly string Page = File.ReadAllText(Repository.PathTo("docs/troubleshooting.md"));

    private static readonly (string Name, string Text)[] Sources =
    [
        .. Projects
            .SelectMany(project => Directory.GetFiles(Repository.PathTo(project), "*.cs", SearchOption.AllDirectories))
            .Select(file =>
                (Path.GetFileNameWithoutExtension(file), JoinOfTexts().Replace(File.ReadAllText(file), ""))
            ),
    ];

    [Test]
    public void Every_message_on_the_page_is_one_that_the_code_gives() =>
        MessagesIn(Page)
            .SelectMany(parts => parts)
            .Should()
            .NotBeEmpty()
            .And.OnlyContain(part => Sources.Any(source => source.Text.Contains(part, StringComparison.Ordinal)));

    /// <summary>A message that is put together elsewhere is looked for in its whole file.</summary>
    [Test]
    public void Every_message_that_exits_with_2_is_on_the_page()
    {
        var listed = MessagesIn(Page.Split("\n## ")[1])
            .Select(parts => new Regex(string.Join(".*", parts.Select(Regex.Escape))))
            .ToList();
        var thrown = (
            from source in Sources
            from found in Throw().Matches(source.Text)
            let literal = found.Groups["text"]
            where literal.Success || !PassOn.Contains(source.Name)
            select (Shown: $"{source.Name}: {found.Value}", Text: literal.Success ? literal.Value : source.Text)
        ).ToList();

        thrown.Should().HaveCountGreaterThan(80);
        string.Join(
                '\n',
                thrown.Where(each => !listed.Exists(message => message.IsMatch(each.Text))).Select(each => each.Shown)
            )
            .Should()
            .BeEmpty();
    }

    /// <summary>The fixed parts of each message in the tables' first columns.</summary>
    private static IEnumerable<string[]> MessagesIn(string text) =>
        text.Split('\n')
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .SelectMany(row => row.Split(" | ")[0].Split('`').Where((_, at) => at % 2 == 1))
            .Select(message =>
                message.Split('…', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            );

    [GeneratedRegex(@"""\s*\+\s*\$?""")]
    private static partial Regex JoinOfTexts();

    [GeneratedRegex(
        """(?:new (?:Setup|WrongStep)Exception|throw [^;(]*\.Problem|(?:Setup|WrongStep)Exception \w+\([^)]*\) =>\s*new)\(\s*(?:\$?"(?=[^"]* [a-z]+[ .])(?<text>.*)|.*)"""
    )]
    private static partial Regex Throw();
}
