namespace CastAcceptance.Tests;

/// <summary>The examples in the README and in docs.</summary>
internal static class Manual
{
    public static IReadOnlyList<string> Pages { get; } =
    [.. Directory.GetFiles(Repository.PathTo("docs"), "*.md"), Repository.PathTo("README.md")];

    public static IEnumerable<string> BlocksOf(string language, string page) =>
        File.ReadAllText(page)
            .Split("```")
            .Where((block, at) => at % 2 == 1 && block.StartsWith($"{language}\n", StringComparison.Ordinal))
            .Select(block => block[language.Length..]);

    public static List<string> BlocksOf(string language)
    {
        var blocks = Pages.SelectMany(page => BlocksOf(language, page)).ToList();
        blocks.Should().NotBeEmpty();
        return blocks;
    }

    public static IEnumerable<string> LinesIn(IEnumerable<string> blocks) =>
        blocks.SelectMany(block =>
            block.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        );
}
