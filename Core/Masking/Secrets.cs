using System.Diagnostics.CodeAnalysis;

namespace CastAcceptance.Core.Masking;

/// <summary>
/// Keeps passwords, cookies and tokens out of whatever is printed, stored or mailed. A secret is known by where it came
/// from, or by what <see cref="SecretPatterns"/> finds. Masked text is for people, so never compare it or use it as a key.
/// </summary>
internal sealed class Secrets
{
    public const string Mask = "***";

    // Hiding a shorter value would also blot out ordinary words and numbers.
    private const int Shortest = 4;
    private const int ShortestInsideAWord = 8;
    private const int ShortestStump = 12;

    // By their first letters, so that a text is read once however many there are.
    private readonly ConcurrentDictionary<string, ImmutableHashSet<string>> known = new(StringComparer.Ordinal);

    /// <summary>The secrets so far that are too long to be taken for anything else.</summary>
    public string[] Unmistakable =>
        [.. known.Values.SelectMany(alike => alike).Where(secret => secret.Length >= ShortestInsideAWord)];

    /// <summary>Hides this value from now on, also where it is escaped for a URL or for JSON.</summary>
    public void Add(string? secret)
    {
        if (secret is not { Length: >= Shortest })
            return;
        foreach (var form in new[] { secret, secret.Replace(' ', '+'), Uri.UnescapeDataString(secret) })
        {
            if (form.Length >= Shortest)
                known.AddOrUpdate(form[..Shortest], [form], (_, alike) => alike.Add(form));
        }
    }

    /// <summary>Hides the value of a cookie or a storage entry, unless it is a preference such as "dark" or "en-GB".</summary>
    /// <param name="isGiven">Whether a user gave it in order to log in. Plain words that a page stores are no secret.</param>
    public void AddStored(string name, string value, bool isGiven = false)
    {
        Learn(value);
        var text = Uri.UnescapeDataString(value);
        if (text.TrimStart() is ['{' or '[', ..])
            AddAll(text, SecretPatterns.InOwnData(name, text));
        else if (SecretRules.IsStoredSecret(name, value.Trim('"'), isGiven))
            Add(value.Trim('"'));
    }

    /// <summary>Hides the secrets in a request's header.</summary>
    public void AddHeader(string name, string value)
    {
        if (name.Equals("Cookie", StringComparison.OrdinalIgnoreCase))
        {
            foreach (var cookie in value.Split(';').Select(each => each.Split('=', 2, StringSplitOptions.TrimEntries)))
                AddStored(cookie[0], cookie[^1]);
        }
        else if (SecretRules.IsSecretName(name) && SecretRules.IsSecret(name, value.Split(' ')[^1]))
        {
            Add(value.Split(' ')[^1]);
        }
    }

    /// <summary>Hides the secrets in a URL, a message or a log line from now on, even where they stand alone.</summary>
    public void Learn(string? text)
    {
        foreach (var reading in Unescaped.ReadingsOf(text ?? ""))
            AddAll(reading.Text, SecretPatterns.In(reading.Text));
    }

    [return: NotNullIfNotNull(nameof(text))]
    public string? Hide(string? text) => text is null ? null : Replace(text, _ => Mask);

    /// <summary>Swaps each secret, as the text spells it, for something else.</summary>
    public string Replace(string text, Func<string, string> replacement)
    {
        var (replaced, done) = (new StringBuilder(), 0);
        foreach (var (start, end) in PlacesIn(text))
        {
            replaced.Append(text, done, start - done).Append(replacement(text[start..end]));
            done = end;
        }

        return done == 0 ? text : replaced.Append(text, done, text.Length - done).ToString();
    }

    private static bool StandsAlone(string text, int start, int end) =>
        !(start > 0 && char.IsLetterOrDigit(text[start - 1]))
        && !(end < text.Length && char.IsLetterOrDigit(text[end]));

    // A plain word is masked beside its key, and would blot out sentences if it were masked everywhere.
    private void AddAll(string text, IEnumerable<(int Start, int End)> places)
    {
        foreach (var secret in places.Select(place => text[place.Start..place.End]))
            Add(SecretRules.IsCommonplace(secret) ? null : secret);
    }

    /// <summary>In order, with those that overlap joined.</summary>
    private List<(int Start, int End)> PlacesIn(string text)
    {
        var all = Unescaped
            .ReadingsOf(text)
            .SelectMany(reading =>
                KnownIn(reading.Text).Concat(SecretPatterns.In(reading.Text)).Select(reading.InOriginal)
            );
        var joined = new List<(int Start, int End)>();
        foreach (var (start, end) in all.Order())
        {
            if (joined is [.., var last] && start < last.End)
                joined[^1] = (last.Start, Math.Max(last.End, end));
            else
                joined.Add((start, end));
        }

        return joined;
    }

    private List<(int Start, int End)> KnownIn(string text)
    {
        var (places, byStart) = (new List<(int, int)>(), known.GetAlternateLookup<ReadOnlySpan<char>>());
        for (var start = 0; start + Shortest <= text.Length; start++)
        {
            if (!byStart.TryGetValue(text.AsSpan(start, Shortest), out var alike))
                continue;
            foreach (var secret in alike)
            {
                var length = text.AsSpan(start).CommonPrefixLength(secret);
                var end = start + length;

                // A long line may have been cut in the middle of a secret.
                var isSecret =
                    length == secret.Length
                        ? length >= ShortestInsideAWord || StandsAlone(text, start, end)
                        : length >= ShortestStump && (end == text.Length || text[end] is '…' or '\n');
                if (isSecret)
                    places.Add((start, end));
            }
        }

        return places;
    }
}
