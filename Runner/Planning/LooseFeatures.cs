using Gherkin;

namespace CastAcceptance.Runner.Planning;

/// <summary>Feature files that are read from the disk as the run starts, and need no build.</summary>
internal static class LooseFeatures
{
    private const int MostMegabytes = 1;
    private const int MostFiles = 5000;

    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };
    private static readonly string[] NotSearched = ["node_modules", "bin", "obj"];

    /// <summary>The full path of each file that is named, or lies in a folder that is.</summary>
    /// <exception cref="SetupException">A name leads to no feature file.</exception>
    public static IReadOnlyList<string> Find(IEnumerable<string> names) =>
        [.. names.SelectMany(name => UserFile.Require("", () => FilesOf(name))).Distinct()];

    /// <exception cref="SetupException">It cannot be read, or is not Gherkin.</exception>
    public static FeatureFile Read(string file, string language, Predicate<string> isStep)
    {
        var path = Path.GetRelativePath(".", file).Replace('\\', '/');
        try
        {
            var text = UserFile.Require("", () => UserFile.ReadText(file, MostMegabytes));
            var read = FeatureFile.Parse(path, text, language, isStep)
                ?? throw new SetupException(
                    $"{path}:1: The file has no feature. Begin it with \"Feature: \" and a title."
                );
            read.ProjectFolder = FromRepositorysRoot();
            return read;
        }
        catch (ParserException error)
        {
            var first = (error as CompositeParserException)?.Errors.First() ?? error;
            throw new SetupException($"{path}:{first.Location?.Line ?? 1}: {InPlainWords(first)}", error);
        }
    }

    private static string InPlainWords(ParserException error) =>
        error is UnexpectedTokenException { ReceivedToken.Line: { } line }
            ? $"This line cannot stand here: {Words.Cut(line.GetLineText().Trim(), 200)}\n  "
                + "A file begins with \"Feature:\", a scenario with \"Scenario:\", and a step with Given, When, Then or And."
            : $"This is not Gherkin: {error.Message.Split("): ", 2)[^1]}";

    private static List<string> FilesOf(string name)
    {
        if (WebOrigin.AddressIn(name) is not null)
            throw new SetupException("An address is no feature file. Give your page with -Url.");
        var path = UserFile.Find(".", name) ?? throw new SetupException($"There is no feature file or folder {name}.");
        var files = Directory.Exists(path)
            ? FilesIn(new(path)).Take(MostFiles + 1).Order(StringComparer.Ordinal).ToList()
            : [path];
        return files.Count switch
        {
            0 => throw new SetupException($"The folder {name} has no file that ends in .feature."),
            > MostFiles => throw new SetupException(
                $"The folder {name} has more than the limit of {MostFiles} feature files."
            ),
            _ => files,
        };
    }

    // What the explorer has written among a run's results counts only once it is copied out, or named.
    private static IEnumerable<string> FilesIn(DirectoryInfo folder) =>
        folder
            .EnumerateFiles("*.feature", AnyCase)
            .Select(file => file.FullName)
            .Concat(
                folder
                    .EnumerateDirectories("*", AnyCase)
                    .Where(each => each.LinkTarget is null && !NotSearched.Contains(each.Name))
                    .Where(each => !File.Exists(Path.Combine(each.FullName, RunResults.FileName)))
                    .SelectMany(FilesIn)
            );

    private static string FromRepositorysRoot()
    {
        var root = new DirectoryInfo(".");
        while (root is not null && !Path.Exists(Path.Combine(root.FullName, ".git")))
            root = root.Parent;
        return Path.GetRelativePath(root?.FullName ?? ".", ".");
    }
}
