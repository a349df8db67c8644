namespace CastAcceptance.Core.Masking;

/// <summary>Tells a secret from a harmless value, by the whole words of its name and by its looks.</summary>
internal static partial class SecretRules
{
    /// <summary>Whether the name says that its value is, or may be, a secret: authToken does, and hotkeys does not.</summary>
    public static bool IsSecretName(string name) =>
        WordsOf(name) is var words
        && (Sure().IsMatch(words) || Doubtful().IsMatch(words))
        && !Describes().IsMatch(words);

    /// <summary>For a field or a parameter.</summary>
    public static bool IsSecret(string name, string value)
    {
        if (Empty().IsMatch(value))
            return false;
        if (!IsSecretName(name))
            return (IsRandom(value) || Guid.TryParse(value, out _)) && !Identifies().IsMatch(WordsOf(name));

        // An address has its own secrets masked, and the rest of it is what one debugs with.
        return !IsAddress(value) && (Sure().IsMatch(WordsOf(name)) || !IsPreference(value));
    }

    /// <summary>For a field of an object that is called, say, "credentials".</summary>
    public static bool IsSecretUnder(string parent, string name, string value) =>
        IsSecretName(parent)
        && !Describes().IsMatch(WordsOf(name))
        && !Empty().IsMatch(value)
        && !IsAddress(value)
        && !IsPreference(value)
        && !(Identifies().IsMatch(WordsOf(name)) && !Sure().IsMatch(WordsOf(parent)));

    /// <summary>For a word in a sentence, such as "bad token x7…", where most that follows such a name is prose.</summary>
    public static bool IsSecretInProse(string name, string value) =>
        (IsRandom(value) || (value.Any(char.IsDigit) && Sure().IsMatch(WordsOf(name)) && !IsPreference(value)))
        && IsSecretName(name);

    /// <summary>For a part of a path, such as /token/x7….</summary>
    public static bool IsSecretInPath(string partBefore, string part) =>
        !partBefore.Contains('=')
        && !FileName().IsMatch(part)
        && (IsSecretInProse(partBefore, part) || (IsSecretName(partBefore) && Guid.TryParse(part, out _)));

    /// <summary>A cookie or a storage entry is a secret unless its name or its looks say otherwise.</summary>
    public static bool IsStoredSecret(string name, string value, bool isGiven)
    {
        var (words, isSecretName) = (WordsOf(name), IsSecretName(name));
        if (Empty().IsMatch(value))
            return false;
        if (isSecretName && (Sure().IsMatch(words) || (isGiven && Login().IsMatch(words))))
            return true;
        if (IsPreference(value) || IsAddress(value) || (!isGiven && !isSecretName && Slug().IsMatch(value)))
            return false;
        return IsRandom(value) || isSecretName || !Prefers().IsMatch(words);
    }

    /// <summary>Whether a value is too ordinary to be masked wherever it stands.</summary>
    public static bool IsCommonplace(string value) => value.Length < 10 && IsPreference(value);

    /// <summary>Whether a long run of it mixes letters and digits, or the two cases, as words and slugs do not.</summary>
    public static bool IsRandom(string value) =>
        Unbroken().IsMatch(value)
        && !FileName().IsMatch(value)
        && LongRun().Matches(value).Any(run => Change().Count(run.Value) >= (run.Value.Any(char.IsDigit) ? 4 : 8));

    /// <summary>Whether a value is a switch, a few words, a small number or the like.</summary>
    public static bool IsPreference(string value) => Empty().IsMatch(value) || Ordinary().IsMatch(value);

    private static bool IsAddress(string value) => WebOrigin.AddressIn(value) is not null;

    private static string WordsOf(string name) =>
        string.Join(' ', Word().Matches(name).Select(word => word.Value)).ToLowerInvariant();

    [GeneratedRegex("[A-Z]?[a-z]+|[A-Z]+(?![a-z])")]
    private static partial Regex Word();

    [GeneratedRegex(
        @"(tokens?|secrets?|passw(or)?d|credentials?|signature|hmac|jwt)\b"
            + @"|\b(authori[sz]ation|bearer|pwd|pass(code|phrase)|pin|otp|sig|hdnts|hdnea|hdntl|[cx]srf)\b"
            + @"|\b(api|access|auth|private|licen[cs]e|stream) ?key\b|^(key|pass|auth)$"
    )]
    private static partial Regex Sure();

    // These also name harmless things, as in sortKey and autoJoinPolicy.
    [GeneratedRegex(
        @"\b(keys?|pass|o?auth\w{0,2}|authentication|policy|ticket|grant|cookies?|session|sid|login)\b|sess(ion)?id\b"
    )]
    private static partial Regex Doubtful();

    [GeneratedRegex(@"\b(session|sid|login)\b|sess(ion)?id\b")]
    private static partial Regex Login();

    // The last two hold the selectors of a profile's login.
    [GeneratedRegex(
        @"\b(type|url|uri|endpoint|expiry|expires|expiration|ttl|at|in|time|mode|count|length|name|system|format|method|scheme|"
            + @"state|status|version|enabled|required|error|scope)$|^(fill|click)$"
    )]
    private static partial Regex Describes();

    [GeneratedRegex(
        @"(^v|\b(id|ids|uuid|guid|kid|slug|entity|video|asset|content|episode|programme|program|channel|version|build))$"
    )]
    private static partial Regex Identifies();

    [GeneratedRegex(
        @"\b(lang(uage)?|locale|theme|volume|quality|speed|(time ?)?zone|last|recent|position|consent|player)\b"
    )]
    private static partial Regex Prefers();

    // A switch, or what stands in for a secret.
    [GeneratedRegex(
        @"^(|true|false|null|undefined|none|yes|no|on|off|include|omit|same-origin|\d|…|.*\*\*\*.*|\$\{.*|\.\.\.)$",
        Words.AnyCase
    )]
    private static partial Regex Empty();

    // A word, a few words, a name such as origin_scoped, a locale, a small number, a picture's size or a date.
    [GeneratedRegex(
        @"^(\p{L}\p{Ll}{0,13}([ _/]\p{L}\p{Ll}{0,13}){0,5}|[A-Z]{1,12}(_[A-Z]{1,12})*|[a-z]{2,3}([-_][A-Za-z]{2,4}){1,2}"
            + @"|-?\d{1,4}(\.\d+)?|\d{3,4}(p|x\d{3,4})|\d{4}-\d\d-\d\d[\dT:.Z+\- ]*)$"
    )]
    private static partial Regex Ordinary();

    [GeneratedRegex(@"^(?!/)[\w\-.~%=+/…]{16,}$")]
    private static partial Regex Unbroken();

    [GeneratedRegex(@"\.[a-z][a-z0-9]{1,3}$")]
    private static partial Regex FileName();

    [GeneratedRegex("^[a-z]{1,14}(-[a-z]{1,14})+$")]
    private static partial Regex Slug();

    [GeneratedRegex("[A-Za-z0-9]{12,}")]
    private static partial Regex LongRun();

    [GeneratedRegex(@"(?<=\d)[A-Za-z]|(?<=[A-Za-z])\d|(?<=[a-z])[A-Z]")]
    private static partial Regex Change();
}
