namespace CastAcceptance.Runner.Planning;

/// <summary>Says which step was probably meant by one that matches none.</summary>
internal static partial class StepAdvice
{
    private const int Suggestions = 3;

    public static string For(ScriptStep step, IEnumerable<IStepDefinitionBinding> bindings)
    {
        var known = bindings.Where(binding => binding.IsValid).ToList();
        var other = known.Find(each => each.StepDefinitionType != step.Type && each.Regex.IsMatch(step.Text));
        if (other?.StepDefinitionType is { } type)
            return $"This is a {type} step, but here it counts as a {step.Type}. Begin it with {type}.";

        // As a word processor or a chat leaves it. The nearest step would look the same.
        var plain = Regex.Replace(Regex.Replace(step.Text, "[“”„]", "\""), "[‘’]", "'").Replace('\u00a0', ' ');
        if (known.Exists(each => each.Regex.IsMatch(plain)))
            return $"The step has a curly quote or a no-break space. Type it with plain ones: {plain}";

        var words = WordsOf(step.Text);
        var nearest = known
            .OrderByDescending(binding => Likeness(words, WordsOf(binding.SourceExpression)))
            .ThenBy(binding => binding.StepDefinitionType != step.Type);
        return $"No step matches: {step.Text}\nThe nearest are:{string.Concat(nearest.Take(Suggestions).Select(binding => $"\n  {binding.StepDefinitionType} {binding.SourceExpression}"))}";
    }

    private static double Likeness(HashSet<string> written, HashSet<string> known) =>
        (double)written.Intersect(known).Count() / Math.Max(1, written.Union(known).Count());

    // Only each word's beginning counts, so that "pause" finds "pauses". Quoted values do not count.
    private static HashSet<string> WordsOf(string text) =>
        [
            .. Word()
                .Matches(text.ToUpperInvariant())
                .Select(match => match.Groups[1].Value)
                .Where(stem => stem is not ("" or "THE")),
        ];

    [GeneratedRegex(@"""[^""]*""|(\p{L}{1,4})\p{L}*")]
    private static partial Regex Word();
}
