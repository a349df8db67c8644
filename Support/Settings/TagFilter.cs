namespace CastAcceptance.Support;

/// <summary>
/// Run:Tag: Cucumber's tag expressions, joined by commas. A scenario must match one of them, and none of those that
/// are just "not" and a tag.
/// </summary>
internal sealed partial class TagFilter
{
    private const int MostWords = 200;

    private readonly List<Predicate<IReadOnlySet<string>>> alternatives = [];
    private readonly HashSet<string> asked = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> named = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> excluded = [];
    private readonly string text;
    private readonly Queue<Match> words = new();

    /// <exception cref="SetupException">An expression is broken.</exception>
    public TagFilter(string? expressions)
    {
        text = expressions ?? "";
        foreach (var term in Term().Matches(text).Cast<Match>())
        {
            words = new(Word().Matches(text[..(term.Index + term.Length)], term.Index));
            if (words.Count > MostWords)
                throw new SetupException($"Run:Tag has an expression of more than {MostWords} words.");
            if (words.Count == 2 && Take("not"))
                excluded.Add(Tag());
            else if (words.Count > 0)
                alternatives.Add(Any(isWanted: true));
            if (words.Count > 0)
                throw Broken("\"and\", \"or\" or a comma");
        }
    }

    public IReadOnlyList<string> Excluded => excluded;

    public IReadOnlySet<string> Named => named;

    public bool Matches(IReadOnlySet<string> tags) =>
        !tags.Overlaps(excluded) && (alternatives.Count == 0 || alternatives.Exists(matches => matches(tags)));

    /// <summary>Whether one of these tags is asked for by name, and not merely left in.</summary>
    public bool AsksFor(IEnumerable<string> tags) => asked.Overlaps(tags);

    private Predicate<IReadOnlySet<string>> Any(bool isWanted)
    {
        List<Predicate<IReadOnlySet<string>>> parts = [All(isWanted)];
        while (Take("or"))
            parts.Add(All(isWanted));
        return tags => parts.Exists(part => part(tags));
    }

    private Predicate<IReadOnlySet<string>> All(bool isWanted)
    {
        List<Predicate<IReadOnlySet<string>>> parts = [One(isWanted)];
        while (Take("and"))
            parts.Add(One(isWanted));
        return tags => parts.TrueForAll(part => part(tags));
    }

    private Predicate<IReadOnlySet<string>> One(bool isWanted)
    {
        if (Take("not"))
        {
            var negated = One(!isWanted);
            return tags => !negated(tags);
        }

        if (Take("("))
        {
            var inner = Any(isWanted);
            return Take(")") ? inner : throw Broken("a closing bracket");
        }

        var tag = Tag();
        if (isWanted)
            asked.Add(tag);
        return tags => tags.Contains(tag);
    }

    private string Tag()
    {
        if (!words.TryPeek(out var word) || word.Value.ToUpperInvariant() is "AND" or "OR" or "NOT" or "(" or ")")
            throw Broken("a tag");
        var tag = words.Dequeue().Value.TrimStart('@');
        named.Add(tag);
        return tag;
    }

    private bool Take(string wanted) =>
        words.TryPeek(out var word)
        && word.Value.Equals(wanted, StringComparison.OrdinalIgnoreCase)
        && words.TryDequeue(out _);

    private SetupException Broken(string wanted) =>
        new(
            words.TryPeek(out var word)
                ? $"Run:Tag needs {wanted} here:\n  {text}\n  {new string(' ', word.Index)}^"
                : $"Run:Tag has an expression that ends where it needs {wanted}: {text}"
        );

    [GeneratedRegex("[^,]+")]
    private static partial Regex Term();

    [GeneratedRegex(@"[()]|[^\s()]+")]
    private static partial Regex Word();
}
