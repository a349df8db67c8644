using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace CastAcceptance.Tests;

/// <summary>Holds the projects to the table in docs/architecture.md.</summary>
public sealed partial class LayoutTests
{
    private static readonly Dictionary<string, string[]> MayUse = Row()
        .Matches(File.ReadAllText(Repository.PathTo("docs/architecture.md")))
        .ToDictionary(
            row => row.Groups[1].Value,
            row => row.Groups[2].Value.Split(['`', ',', ' '], StringSplitOptions.RemoveEmptyEntries)
        );

    [Test]
    public void The_table_has_every_project() =>
        Directory
            .GetDirectories(Repository.Root)
            .Where(folder => Directory.EnumerateFiles(folder, "*.csproj").Any())
            .Select(Path.GetFileName)
            .Should()
            .BeEquivalentTo([.. MayUse.Keys, "Tests", "Benchmarks", "Template"]);

    [Test]
    public void Each_project_references_only_what_it_may() =>
        MayUse
            .Should()
            .AllSatisfy(project =>
                References(project.Key, "ProjectReference")
                    .Select(Path.GetFileNameWithoutExtension)
                    .Should()
                    .BeSubsetOf(project.Value, project.Key)
            );

    [Test]
    public void No_project_compiles_the_source_of_another() =>
        MayUse
            .Keys.SelectMany(project => References(project, "Compile"))
            .Should()
            .NotBeEmpty()
            .And.OnlyContain(files => files.StartsWith("../Common/", StringComparison.Ordinal));

    [TestCase("Selenium", new[] { "Support", "Features" })]
    [TestCase("MailKit", new[] { "Assurance" })]
    [TestCase("Reqnroll", new[] { "StepDefinitions", "Features" })]
    public void A_library_stays_in_its_projects(string library, string[] projects) =>
        MayUse
            .Keys.Where(project =>
                References(project, "PackageReference").Any(name => name.StartsWith(library, StringComparison.Ordinal))
            )
            .Should()
            .BeEquivalentTo(projects);

    private static IEnumerable<string> References(string project, string kind)
    {
        var own = XDocument.Load(Repository.PathTo($"{project}/{project}.csproj"));
        var imported = own.Descendants("Import")
            .Select(import => XDocument.Load(Repository.PathTo($"{project}/{import.Attribute("Project")!.Value}")));
        return imported
            .Append(own)
            .SelectMany(file => file.Descendants(kind))
            .Select(reference => reference.Attribute("Include")?.Value)
            .OfType<string>();
    }

    [GeneratedRegex(@"^\| `(\w+)` \|[^|]+\|([^|]*)\|$", RegexOptions.Multiline)]
    private static partial Regex Row();
}
