using Gherkin;

namespace CastAcceptance.Runner.Planning;

/// <summary>
/// Tells mistyped keywords from prose. Gherkin takes any line under a title that it does not know as a description,
/// so a step or a whole scenario can go missing without a word.
/// </summary>
/// <param name="dialects">The file's language, and English, which people slip into.</param>
/// <param name="isStep">Whether some step has these words.</param>
internal sealed class MistypedKeywords(IReadOnlyList<GherkinDialect> dialects, Predicate<string> isStep)
{
    private const int MostEdits = 2;
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private static readonly char[] Separators = [' ', '\t', '\u00A0', '\u3000', ':', '：', ',', ';', '.', '-'];

    // A star is a step's keyword too, but in a description it begins an item of a list.
    private readonly string[] steps = [.. dialects.SelectMany(each => each.StepKeywords).Where(each => each != "* ")];
    private readonly string[] headings =
    [
        .. dialects.SelectMany(each =>
            each.ScenarioKeywords.Concat(each.ScenarioOutlineKeywords)
                .Concat(each.BackgroundKeywords)
                .Concat(each.RuleKeywords)
        ),
    ];

    /// <summary>Each line of a description that was not meant as one, with the keyword that it should have.</summary>
    public IEnumerable<(int Index, string Keyword)> In(IReadOnlyList<string> lines)
    {
        var isInSentence = false;
        foreach (var (index, line) in lines.Index())
        {
            var rest = lines.Skip(index).TakeWhile(each => each.Length > 0).ToList();

            // Steps and titles have no full stop, and a sentence that is wrapped may go on with "and" or "when".
            var mayBeProse = isInSentence || EndsSentence(line) || (IsWrapped(rest) && EndsSentence(rest[^1]));
            var keyword = BeforeKnownStep(line) ?? (mayBeProse ? null : OfStep(line) ?? OfHeading(line));
            keyword ??=
                lines.Skip(index + 1).FirstOrDefault(each => each.Length > 0) is { } next
                && !EndsSentence(line)
                && LooksLikeStep(next)
                    ? NearHeading(line)
                    : null;
            if (keyword is not null)
                yield return (index, keyword);
            isInSentence = keyword is null && line.Length > 0 && !EndsSentence(line);
        }
    }

    private static bool EndsSentence(string line) => line is [.., '.' or '?' or '!' or '。'];

    /// <summary>The rest of the line, for each way in which it may begin with a slip of this keyword.</summary>
    private static IEnumerable<(int Edits, string Remainder)> After(string keyword, string line)
    {
        var word = keyword.Trim().ToUpperInvariant();
        var allowed = word.Length switch
        {
            < 3 => 0,
            < 7 => 1,
            _ => MostEdits,
        };
        return Enumerable
            .Range(word.Length - allowed, (2 * allowed) + 1)
            .Where(length => length <= line.Length)
            .Select(length => (Edits: Spelling.Distance(line[..length].ToUpperInvariant(), word), line[length..]))
            .Where(each => each.Edits <= allowed);
    }

    private static string? Nearest(IEnumerable<string> keywords, string line, Predicate<string> fits) =>
        keywords
            .SelectMany(keyword => After(keyword, line).Select(each => (keyword, each.Edits, each.Remainder)))
            .OrderBy(each => each.Edits)
            .ThenByDescending(each => each.keyword.Length)
            .Where(each => fits(each.Remainder))
            .Select(each => each.keyword.Trim())
            .FirstOrDefault();

    private bool LooksLikeStep(string line) =>
        (!EndsSentence(line) && steps.Any(keyword => line.StartsWith(keyword, AnyCase)))
        || BeforeKnownStep(line) is not null;

    private bool IsWrapped(List<string> paragraph) => paragraph is [_, var next, ..] && OfStep(next) is null;

    // "The" is one letter from "Then", so a misspelling counts only where a step follows it.
    private string? BeforeKnownStep(string line) => Nearest(steps, line, rest => isStep(rest.TrimStart(Separators)));

    /// <summary>For "given", "GIVEN", "Given:" and "Gievn", but not for "Given that", with which prose may begin.</summary>
    private string? OfStep(string line) =>
        steps
            .Select(keyword => keyword.Trim())
            .Where(keyword => keyword.Length > 1 && line.Length > keyword.Length)
            .FirstOrDefault(keyword =>
                line.StartsWith(keyword, StringComparison.Ordinal)
                    ? line[keyword.Length] is ':' or '：' or '\t' or '\u00A0'
                    : line[keyword.Length] is ' ' or ':' && HasLettersOf(keyword, line[..keyword.Length])
            );

    private static bool HasLettersOf(string keyword, string word) =>
        word.ToUpperInvariant().Order().SequenceEqual(keyword.ToUpperInvariant().Order())
        && Spelling.Distance(word.ToUpperInvariant(), keyword.ToUpperInvariant()) <= 1;

    private string? OfHeading(string line) =>
        line.Split(':', 2) is [var start, _]
        && headings.FirstOrDefault(each => each.Equals(start.Trim(), AnyCase)) is { } keyword
            ? $"{keyword}:"
            : null;

    private string? NearHeading(string line) =>
        Nearest(headings, line, rest => rest is [] or [' ' or ':' or ';', ..]) is { } keyword ? $"{keyword}:" : null;
}
