using System.Text.RegularExpressions;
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
    public void Every_setting_is_described()
    {
        var manual = string.Concat(Pages.Select(File.ReadAllText));

        // A page about one group of settings may leave the group's name off.
        SettingKeys
            .All.Select(key => key.Split(":0:")[0])
            .Where(key =>
                !manual.Contains($"`{key}", StringComparison.Ordinal)
                && !manual.Contains($"`{key.Split(':', 2)[1]}`", StringComparison.Ordinal)
            )
            .Should()
            .BeEmpty();
    }

    [TestCase("README.md", "gherkin", "Features/Faults.feature")]
    [TestCase(
        "docs/own-steps.md",
        "csharp",
        "Template/content/Steps/OwnSteps.cs",
        "Tests/Sabotage/OwnSuite/TheirSteps.cs"
    )]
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

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();
}
