namespace CastAcceptance.Core.Masking;

/// <summary>
/// Finds the secrets that a text gives away by itself: in a URL, in JSON, in a header or in a log line. The text need not
/// be well formed, since it may have been cut short. <see cref="SecretRules"/> judges each value.
/// </summary>
internal static partial class SecretPatterns
{
    public static IEnumerable<(int Start, int End)> In(string text) =>
        Shape()
            .Matches(text)
            .Select(match => PlaceOf(match.Groups["value"]))
            .Concat(Named().Matches(text).SelectMany(match => SecretsOf(match, text)))
            .Concat(Address().Matches(text).SelectMany(SecretsInPath));

    /// <summary>The secrets in JSON that is a service's own, such as customData or what a page has stored.</summary>
    public static IEnumerable<(int Start, int End)> InOwnData(string name, string json) =>
        InsideOf(name, json, start: json.Length - json.TrimStart().Length);

    private static (int Start, int End) PlaceOf(Capture value) => (value.Index, value.Index + value.Length);

    private static IEnumerable<(int Start, int End)> SecretsOf(Match named, string text)
    {
        var name = named.Groups["name"].Value;

        // A scenario's title is a key in a profile, and may end in a word such as "session".
        if (named.Groups["structure"].Success && named.Groups["key"].Success && AfterWords().IsMatch(text, named.Index))
            return [];
        if (named.Groups["structure"] is { Success: true } structure)
            return name == "customData" || SecretRules.IsSecretName(name) ? InsideOf(name, text, structure.Index) : [];

        var value = named.Groups["value"];
        var isSecret = named.Groups["prose"].Success
            ? SecretRules.IsSecretInProse(name, value.Value)
            : SecretRules.IsSecret(name, value.Value) && !IsCastSession(named);
        return isSecret ? [PlaceOf(value)] : [];
    }

    // Every Cast message names its session, and that is what tells one session from the next in a timeline.
    private static bool IsCastSession(Match named) =>
        named.Groups["key"].Success
        && named.Groups["name"].Value is "sessionId" or "launchSessionId"
        && Guid.TryParse(named.Groups["value"].Value, out _);

    private static IEnumerable<(int Start, int End)> InsideOf(string name, string text, int start)
    {
        var (depth, key) = (0, name);
        for (var token = JsonToken().Match(text, start); token.Success; token = token.NextMatch())
        {
            var value = token.Groups["value"];
            if (token.Groups["colon"].Success)
                key = value.Value;
            else if (!value.Success)
                depth += token.Value is "{" or "[" ? 1 : -1;
            else if (SecretRules.IsSecret(key, value.Value) || SecretRules.IsSecretUnder(name, key, value.Value))
                yield return PlaceOf(value);
            if (depth == 0)
                yield break;
        }
    }

    // The last part of a path names the thing, and a CDN's token comes before it.
    private static IEnumerable<(int Start, int End)> SecretsInPath(Match address)
    {
        var parts = address.Groups["part"].Captures;
        return parts
            .Where(
                (part, index) =>
                    (index > 0 && SecretRules.IsSecretInPath(parts[index - 1].Value, part.Value))
                    || (index < parts.Count - 1 && IsBareToken(part.Value))
            )
            .Select(PlaceOf);
    }

    // A part with names in it has those judged one by one, and a UUID is most often a programme's id.
    private static bool IsBareToken(string part) =>
        SecretRules.IsRandom(part) && !part.TrimEnd('=').Contains('=') && !Guid.TryParseExact(part, "D", out _);

    // A JWT or other JSON in base 64, a password in a URL, and what follows the scheme of an Authorization header.
    [GeneratedRegex(
        """
            (?<![A-Za-z0-9])(?<value>eyJ[\w\-]{13,}(?:\.[\w\-]+){0,4}=*)
            | ://[^/\s:@"]{0,100}:(?<value>[^/\s"]{1,500})@
            | \b(?:[Bb]earer|Basic)\ (?![A-Za-z][a-z]{0,14}(?![\w\-+/=~]))(?<value>[\w\-.~+/]{5,}[\w\-~+/]=*)
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Shape();

    // The value is only looked at, since it may hold further names, as a URL in JSON does.
    [GeneratedRegex(
        """
            (?<=[?&\#])(?<name>[\w.\-]{1,60})=(?=(?<value>[^&\#\s"'<>\\)]{1,8000}))
            | (?<=[/~;,])(?<name>[\w.\-]{1,60})=(?=(?<value>[^/~;,?&\#\s"'<>\\)]{1,8000}))
            | (?<![\w.\-?&\#/~;,])(?<name>[\w.\-]{1,60})=(?=(?<value>[^;&\s"'<>\\)]{1,8000}))
            | (?<![\w.\-])(?<name>[A-Za-z_][\w.\-]{0,59})(?<key>["'])?(?=
                \ {0,3}[:=]\s{0,3}(?: "(?<value>(?:[^"\\\n]|\\.)+) | '(?<value>[^'\n]+) | (?<structure>[{\[]) )
                | (?(key)|(?!))\ ?:\ ?(?<value>\d+)
                | (?<prose>:?\ ["']?)(?<value>[\w\-.~+/%…]{3,8000}[\w\-~+/%]=*)
              )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Named();

    [GeneratedRegex(@"\G(?<=\w \w+ )")]
    private static partial Regex AfterWords();

    [GeneratedRegex("""://[^/\s"'<>\\]*(?:/(?<part>[^/?#\s"'<>\\)]*))+""")]
    private static partial Regex Address();

    [GeneratedRegex("""[{}\[\]]|"(?<value>(?:[^"\\]|\\.)*)"?(?<colon>\s*:)?""")]
    private static partial Regex JsonToken();
}
