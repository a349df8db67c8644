using CastAcceptance.Assurance;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed partial class ManualTests
{
    private static readonly string[] Pages =
    [
        Repository.PathTo("README.md"),
        .. Directory.GetFiles(Repository.PathTo("docs"), "*.md"),
    ];

    [Test]
    public void Every_link_leads_to_a_file()
    {
        var targets =
            from page in Pages
            from link in Link().Matches(File.ReadAllText(page))
            select Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page)!);

        targets.Should().NotBeEmpty().And.OnlyContain(target => Path.Exists(target));
    }

    [Test]
    public void Every_link_into_a_page_leads_to_a_heading()
    {
        var lost =
            from page in Pages
            from link in LinkToHeading().Matches(File.ReadAllText(page))
            let target = link.Groups[1].Length == 0
                ? page
                : Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page)!)
            where
                !File.ReadLines(target)
                    .Where(line => line.StartsWith('#'))
                    .Select(AnchorOf)
                    .Contains(link.Groups[2].Value)
            select $"{Path.GetFileName(page)}: {link.Value}";

        lost.Should().BeEmpty();
    }

    [Test]
    public void Every_message_under_troubleshooting_is_one_that_the_code_gives()
    {
        string[] projects = ["Assurance", "Browsing", "Core", "FakeCast", "Runner", "StepDefinitions", "Support"];
        var code = string.Concat(
            projects
                .SelectMany(project =>
                    Directory.GetFiles(Repository.PathTo(project), "*.cs", SearchOption.AllDirectories)
                )
                .Select(file => JoinOfTexts().Replace(File.ReadAllText(file), ""))
        );
        var parts = File.ReadLines(Repository.PathTo("docs/troubleshooting.md"))
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .SelectMany(row =>
                row.Split('`')[1].Split('…', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            )
            .ToList();

        parts.Should().NotBeEmpty();
        parts.Where(part => !code.Contains(part, StringComparison.Ordinal)).Should().BeEmpty();
    }

    [Test]
    public void Every_setting_is_described()
    {
        var manual = string.Concat(Pages.Select(File.ReadAllText));

        // A page about one group of settings may leave the group's name off.
        SettingKeys
            .Of(typeof(AllSettings))
            .Select(key => key.Split(":0:")[0])
            .Where(key =>
                !manual.Contains($"`{key}", StringComparison.Ordinal)
                && !manual.Contains($"`{key.Split(':', 2)[1]}`", StringComparison.Ordinal)
            )
            .Should()
            .BeEmpty();
    }

    [TestCase("README.md", "gherkin", "Features/Faults.feature")]
    [TestCase("docs/tutorial.md", "csharp", "Template/content/Steps/OwnSteps.cs")]
    [TestCase(
        "docs/tutorial.md",
        "gherkin",
        "Tool/Init/casting.feature.in",
        "Template/content/Features/Casting.feature",
        "Tests/Packages/PackageTests.cs"
    )]
    [TestCase("docs/stubs.md", "gherkin", "Tests/Sabotage/Traces/Traces.feature")]
    [TestCase("docs/traces.md", "gherkin", "StepDefinitions/Suite/Volume.feature")]
    [TestCase("docs/own-steps.md", "csharp", "Tests/Sabotage/OwnSuite/TheirSteps.cs")]
    [TestCase("docs/exploring.md", "gherkin", "Tests/Exploring/SearchTests.cs")]
    [TestCase("docs/your-suite.md", "csharp", "Tests/Support/AttachedCastTests.cs")]
    public void Examples_come_from_passing_tests(string page, string language, params string[] sources)
    {
        var blocks = File.ReadAllText(Repository.PathTo(page))
            .Split("```")
            .Where(block => block.StartsWith(language, StringComparison.Ordinal));
        var lines = blocks.SelectMany(block =>
            block.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Skip(1)
        );

        lines
            .Should()
            .NotBeEmpty()
            .And.BeSubsetOf(
                sources.SelectMany(source => File.ReadLines(Repository.PathTo(source))).Select(line => line.Trim())
            );
    }

    private static string AnchorOf(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-'))
            .Replace(' ', '-')
            .ToLowerInvariant();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)#([^)]+)\)")]
    private static partial Regex LinkToHeading();

    [GeneratedRegex(@"""\s*\+\s*\$?""")]
    private static partial Regex JoinOfTexts();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();
}
