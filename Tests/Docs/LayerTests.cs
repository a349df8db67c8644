using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CastAcceptance.Tests;

/// <summary>Holds the folders of Support to the order in which docs/architecture.md lists them.</summary>
public sealed partial class LayerTests
{
    private static readonly string Root = Repository.PathTo("Support");

    private static readonly List<string> Order =
    [
        .. Row()
            .Matches(File.ReadAllText(Repository.PathTo("docs/architecture.md")))
            .Select(row => row.Groups[1].Value),
    ];

    private static readonly SyntaxTree[] Sources =
    [
        .. Directory
            .GetFiles(Root, "*.cs", SearchOption.AllDirectories)
            .Select(file => Parse(Path.GetRelativePath(Root, file), File.ReadAllText(file))),
    ];

    [Test]
    public void The_table_has_every_folder() => Sources.Select(FolderOf).Distinct().Should().BeEquivalentTo(Order);

    [Test]
    public void Each_folder_uses_only_those_above_it() => WrongUses(Sources).Should().BeEmpty();

    [TestCase("Waiting", "class Stray(CastScenario scenario);", "CastScenario in Scenarios")]
    [TestCase("Pages", "class Stray { string Tag => SuiteGate.Tag; }", "SuiteGate in Suite")]
    public void A_use_in_the_wrong_direction_is_found(string folder, string code, string used) =>
        WrongUses([.. Sources, Parse($"{folder}/Stray.cs", $"namespace CastAcceptance.Support; {code}")])
            .Should()
            .Equal($"{folder}/Stray.cs uses {used}");

    private static SyntaxTree Parse(string path, string text) =>
        CSharpSyntaxTree.ParseText(text, path: path.Replace('\\', '/'));

    private static string FolderOf(SyntaxTree file) => file.FilePath.Split('/')[0];

    private static bool MayUse(string user, string used) => Order.IndexOf(used) <= Order.IndexOf(user);

    // Whatever leads to a type of another folder names that type somewhere, so looking at names is enough.
    private static IEnumerable<string> WrongUses(SyntaxTree[] sources)
    {
        var compilation = CSharpCompilation.Create("Layers", sources);
        var types = compilation
            .GetSymbolsWithName(_ => true, SymbolFilter.Type)
            .ToLookup(type => type.Name, type => FolderOf(type.Locations[0].SourceTree!));
        var uses =
            from file in sources
            let model = compilation.GetSemanticModel(file)
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where types[name.Identifier.Text].Any(folder => !MayUse(FolderOf(file), folder))
            let type = model.GetSymbolInfo(name).Symbol as INamedTypeSymbol
            where type?.Locations is [{ SourceTree: { } home }, ..] && !MayUse(FolderOf(file), FolderOf(home))
            select $"{file.FilePath} uses {type.Name} in {FolderOf(type.Locations[0].SourceTree!)}";
        return uses.Distinct();
    }

    [GeneratedRegex(@"^\| `(\w+)/` \|", RegexOptions.Multiline)]
    private static partial Regex Row();
}
