namespace CastAcceptance.Core.Text;

/// <summary>Values as failure messages write them.</summary>
internal static partial class Words
{
    public const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int LongestExcerpt = 300;

    public static string List(IEnumerable<string?> names) =>
        string.Join(", ", names.Select(name => $"\"{name}\"").DefaultIfEmpty("nothing"));

    /// <summary>One to a line, indented to stand under "Last seen".</summary>
    public static string Lines(IEnumerable<string> lines) =>
        string.Join("\n             ", lines.Select(line => OneLine(Cut(line, 400))).DefaultIfEmpty("nothing"));

    /// <summary>The part of a long text that is nearest to the words that were sought.</summary>
    public static string Excerpt(string text, string words)
    {
        var near = words
            .Split(' ')
            .Prepend(words)
            .Select(word => text.IndexOf(word, StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault(index => index >= 0);
        var start = Math.Max(0, Math.Min(near - (LongestExcerpt / 2), text.Length - LongestExcerpt));
        var end = Math.Min(text.Length, start + LongestExcerpt);
        return $"\"{(start > 0 ? "…" : "")}{text[start..end]}{(end < text.Length ? "…" : "")}\"";
    }

    /// <summary>Ends a longer text with an ellipsis, and never inside a character.</summary>
    public static string Cut(string text, int length) =>
        text.Length <= length ? text : $"{text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)]}…";

    public static string OneLine(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string Percent(double fraction) =>
        string.Create(CultureInfo.InvariantCulture, $"{fraction * 100:0}%");

    public static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    public static string Time(TimeSpan position) => Timecode.Format(position.TotalSeconds);

    /// <summary>Each time such as 1:05 or 1:02:03 in a text.</summary>
    public static IEnumerable<TimeSpan> TimesIn(string text) =>
        Clock().Matches(text).Select(match => Timecode.Parse(match.Value));

    [GeneratedRegex("(?:[0-9]{1,3}:)?[0-9]{1,3}:[0-9]{2}")]
    private static partial Regex Clock();
}
