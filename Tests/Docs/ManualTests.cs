using CastAcceptance.Assurance;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed partial class ManualTests
{
    private static readonly string[] Pages =
    [
        .. Manual.Pages,
        Repository.PathTo("CHANGELOG.md"),
        .. ((string[])["Browsing", "Player", "Tests"]).SelectMany(folder =>
            Directory.GetFiles(Repository.PathTo(folder), "README.md", SearchOption.AllDirectories)
        ),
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

    [Test]
    public void Every_public_type_is_on_the_page_about_CSharp()
    {
        var page = File.ReadAllText(Repository.PathTo("docs/csharp.md"));
        Type[] packages = [typeof(CastScenario), typeof(FakeCast.CastNetwork), typeof(Stubs.ApiStubs)];

        packages
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .Select(type => type.Name.Split('`')[0])
            .Where(name => !Regex.IsMatch(page, $@"\b{name}\b"))
            .Should()
            .BeEmpty();
    }

    private static string AnchorOf(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-'))
            .Replace(' ', '-')
            .ToLowerInvariant();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)#([^)]+)\)")]
    private static partial Regex LinkToHeading();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();
}
