namespace CastAcceptance.Core.Masking;

/// <summary>A text with some levels of its JSON and URL escapes undone. Cast messages nest JSON in JSON, and URLs nest URLs.</summary>
/// <param name="Origins">Where each character began in the original, and then its end. Null for the original itself.</param>
internal sealed partial record Unescaped(string Text, IReadOnlyList<int>? Origins)
{
    private const int MostLevels = 4;

    /// <summary>The text itself, and then one reading for each level of escapes.</summary>
    public static IEnumerable<Unescaped> ReadingsOf(string text)
    {
        var reading = new Unescaped(text, null);
        yield return reading;
        for (var level = 0; level < MostLevels && Escape().IsMatch(reading.Text); level++)
            yield return reading = reading.Deeper();
    }

    public (int Start, int End) InOriginal((int Start, int End) place) => (OriginOf(place.Start), OriginOf(place.End));

    private int OriginOf(int index) => Origins?[index] ?? index;

    private Unescaped Deeper()
    {
        var (text, origins, done) = (new StringBuilder(), new List<int>(), 0);
        foreach (var escape in Escape().EnumerateMatches(Text))
        {
            var spelt = Text.Substring(escape.Index, escape.Length);
            var meant = spelt[0] == '%' ? Uri.UnescapeDataString(spelt) : Regex.Unescape(spelt);
            text.Append(Text, done, escape.Index - done).Append(meant);
            origins.AddRange(Enumerable.Range(done, escape.Index - done).Select(OriginOf));
            origins.AddRange(Enumerable.Repeat(OriginOf(escape.Index), meant.Length));
            done = escape.Index + escape.Length;
        }

        origins.AddRange(Enumerable.Range(done, Text.Length - done + 1).Select(OriginOf));
        return new(text.Append(Text, done, Text.Length - done).ToString(), origins);
    }

    [GeneratedRegex(
        """\\(?:u[0-9a-fA-F]{4}|["\\/nrt])|%[0-7][0-9a-fA-F]|%[c-fC-F][0-9a-fA-F](?:%[89abAB][0-9a-fA-F])+"""
    )]
    private static partial Regex Escape();
}
