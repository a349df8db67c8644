namespace CastAcceptance.Runner.Exploring;

/// <summary>A finding as a feature file that runs in the user's project.</summary>
internal static partial class FindingFile
{
    public const string Tag = "explored";

    /// <summary>Beside results.json, by which the package's targets know to leave it out of the build.</summary>
    public const string Folder = "explored";

    /// <summary>Removes what an earlier search wrote. Other runs leave it, since it may not have been copied yet.</summary>
    public static void Clear(ResultsFolder results) => results.Clear(Folder);

    public static IReadOnlyList<string> TagsOf(Violation violation) =>
        [SuiteGate.Tag, Tag, .. violation.Entries.SelectMany(entry => entry.Tags).Where(Needs.IsNeed).Distinct()];

    /// <summary>Returns the file's path from the results folder.</summary>
    public static string Write(Violation violation, ResultsFolder results) =>
        results.Offer(
            $"{Folder}/{NotLetters().Replace(violation.Title, "-").ToLowerInvariant()}.feature",
            TextOf(violation)
        );

    public static string TextOf(Violation violation)
    {
        var (title, script) = (violation.Title, violation.Script);
        var steps = script.Select(
            (step, at) => $"    {(at > 0 && script[at - 1].Type == step.Type ? "And" : step.Type)} {step.Text}\n"
        );
        return $"@{string.Join(" @", TagsOf(violation))}\nFeature: Explored: {title}\n\n  Scenario: {title}\n{string.Concat(steps)}";
    }

    [GeneratedRegex("[^A-Za-z]+")]
    private static partial Regex NotLetters();
}
