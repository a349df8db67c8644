using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace CastAcceptance.Support;

/// <summary>Keeps passwords, cookies and URL tokens out of whatever a run prints, stores or mails.</summary>
internal sealed partial class Secrets
{
    private const string Mask = "***";

    // Hiding a shorter value would also blot out ordinary words and numbers.
    private const int Shortest = 4;
    private const int ShortestWord = 8;

    private readonly ConcurrentDictionary<string, bool> known = new();

    /// <summary>Hides this value from now on, also where it is escaped for a URL or for JSON.</summary>
    public void Add(string? secret)
    {
        if (secret is not { Length: >= Shortest })
            return;
        foreach (var form in new[] { secret, Uri.EscapeDataString(secret), JsonEncodedText.Encode(secret).Value })
            known[form] = true;
    }

    /// <summary>
    /// Hides the value of a cookie or a storage entry, and the texts in it if it is JSON. A preference such as "true",
    /// "dark" or "en-GB" is left, since hiding it would blot out ordinary words. Returns whether the value is hidden.
    /// </summary>
    public bool AddStored(string value)
    {
        if (
            value.Length < ShortestWord
            && !(value.Length >= Shortest && value.Any(char.IsDigit) && value.Any(char.IsLetter))
        )
        {
            return false;
        }

        Add(value);
        Add(Uri.UnescapeDataString(value));
        foreach (
            var inner in JsonText()
                .Matches(value)
                .Select(match => match.Groups[1].Value)
                .Where(text => text.Any(char.IsDigit))
        )
        {
            AddStored(inner);
        }

        return true;
    }

    /// <summary>Hides the tokens of this URL even where they appear without it.</summary>
    public void AddTokensOf(string? url)
    {
        foreach (var match in Parameter().Matches(url ?? "").Where(IsToken).Concat(Login().Matches(url ?? "")))
        {
            Add(match.Groups["value"].Value);
            Add(Uri.UnescapeDataString(match.Groups["value"].Value));
        }
    }

    [return: NotNullIfNotNull(nameof(text))]
    public string? Hide(string? text)
    {
        if (text is null)
            return null;
        foreach (var secret in known.Keys.OrderByDescending(each => each.Length))
            text = text.Replace(secret, Mask, StringComparison.Ordinal);
        text = Parameter().Replace(text, match => IsToken(match) ? match.Groups["lead"].Value + Mask : match.Value);
        return WebToken().Replace(Login().Replace(text, $"${{lead}}{Mask}@"), Mask);
    }

    private static bool IsToken(Match parameter) =>
        SecretName().IsMatch(parameter.Groups["name"].Value) || Opaque().IsMatch(parameter.Groups["value"].Value);

    [GeneratedRegex("""(?<lead>(?:[?&#;]|\\u0026)(?<name>[\w.\-]{1,60})=)(?<value>[^&#\s"'<>\\)]+)""")]
    private static partial Regex Parameter();

    [GeneratedRegex(@"(?<lead>://[^/\s:@""]{0,100}:)(?<value>[^/\s@""]+)@")]
    private static partial Regex Login();

    [GeneratedRegex(
        "token|key|secret|pass|pwd|auth|sig|session|credential|policy|jwt|hmac|hdnt|ticket",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SecretName();

    [GeneratedRegex(@"^(?=.*\d)(?=.*[A-Za-z])[\w\-.~%=+]{16,}$")]
    private static partial Regex Opaque();

    [GeneratedRegex("[:,\\[]\\s*\"([^\"]+)\"(?!\\s*:)")]
    private static partial Regex JsonText();

    [GeneratedRegex(@"\beyJ[\w\-]{8,}\.[\w\-]{8,}\.[\w\-]*")]
    private static partial Regex WebToken();
}
