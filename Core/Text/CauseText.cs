namespace CastAcceptance.Core.Text;

/// <summary>Tells whether two lines name one cause, although a time, a count, a position or a token differs.</summary>
internal static partial class CauseText
{
    private const string Masked = "***";

    /// <summary>Either line may have been masked, and a mask stands for any text.</summary>
    public static bool AreSame(string one, string other) => AreEqual(Gist(one), Gist(other));

    /// <summary>The same for words in which every number counts, such as a step's.</summary>
    public static bool AreEqual(string one, string other) => Covers(one, other) || Covers(other, one);

    private static bool Covers(string masked, string text) =>
        Regex.IsMatch(
            text,
            $"^{string.Join(".*", masked.Split(Masked).Select(Regex.Escape))}$",
            Words.AnyCase | RegexOptions.NonBacktracking
        );

    // Of an address, the host and the kind of file are left. The rest may name a programme, a segment or a viewer.
    private static string Gist(string line)
    {
        var text = Address().Replace(line, "${host} ${kind}");
        text = Varying().Replace(text, match => match.Groups["code"].Success ? match.Value : "#");
        return Spacing().Replace(Amount().Replace(text, "#${noun}"), "");
    }

    [GeneratedRegex(
        """\b[a-z]+://(?:[^/\s@]*@)?(?<host>[^/\s:?#"']+)(?::\d+)?(?:[^\s?#"']*(?<kind>\.[a-z]\w{1,4})(?![^\s?#"'.,:)]))?[^\s"']*"""
    )]
    private static partial Regex Address();

    // A status or an error's code says what went wrong, so it stays.
    [GeneratedRegex(
        @"(?<code>\b(?i:answered|status|HTTP|code|error)\W{1,3}\d{1,4}(?![\w-]|[.:]\d))"
            + @"|[\w+/~%-]*\d[\w+/~%-]*=*|\b[A-Za-z]{24,}\b"
            + @"|\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\b"
    )]
    private static partial Regex Varying();

    // "1:02:03" is like "2:03", "2 min" like "40 s", and "2 requests" like "1 request".
    [GeneratedRegex(@"#(?:[\s.,:]*#| (?:ms|s|min|h)\b)*(?: (?<noun>\p{L}+?)s?\b)?")]
    private static partial Regex Amount();

    [GeneratedRegex(@"[\s.,:]+")]
    private static partial Regex Spacing();
}
