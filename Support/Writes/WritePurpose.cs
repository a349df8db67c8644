namespace CastAcceptance.Support;

/// <summary>What a write's words say that it is for.</summary>
internal enum WritePurpose
{
    /// <summary>It records or orders something, so it is never let out to see what happens.</summary>
    Marks,
    Unknown,

    /// <summary>It asks for what playback needs.</summary>
    Asks,
}

internal static partial class WritePurposes
{
    /// <summary>The last telling word counts, so /playback/progress marks and /watch/7/ticket asks.</summary>
    public static WritePurpose Of(string text) =>
        Word()
            .Matches(text)
            .Select(word => OfWord(word.Value.ToLowerInvariant()))
            .LastOrDefault(purpose => purpose != WritePurpose.Unknown, WritePurpose.Unknown);

    public static WritePurpose Of(Write write) =>
        write.Operation == Write.Query ? WritePurpose.Asks : Of($"{write.Url.AbsolutePath} {write.Operation}");

    private static WritePurpose OfWord(string word) =>
        Marks().IsMatch(word) ? WritePurpose.Marks
        : Asks().IsMatch(word) ? WritePurpose.Asks
        : WritePurpose.Unknown;

    [GeneratedRegex("[A-Z]?[a-z]+|[A-Z]+(?![a-z])")]
    private static partial Regex Word();

    [GeneratedRegex(
        "^(progress|position|resume|bookmark|watched|watching|watchlist|viewed|view|viewing|visit|seen|played|recent(ly)?|continue|"
            + "history|finished|complete|stop(ped)?|heartbeat|scrobble|count|mark|save|update|delete|remove|add|"
            + "analytic|telemetry|metric|stat|event|track(ing)?|log|collect|beacon|ping|impression|report|error|qoe|rum|envelope|"
            + "like|vote|rate|rating|favou?rite|follow|comment|share|setting|preference|pref|dismiss|logout|signout|"
            + "accept|plan|upgrade|(un)?subscribe|subscription|purchase|buy|rent(al)?|order|checkout|pay(ment)?|cart|cancel)s?$"
    )]
    private static partial Regex Marks();

    [GeneratedRegex(
        "^(play|playback|player|stream|manifest|source|media|ticket|token|licen[cs]e|drm|widevine|playready|clearkey|"
            + "entitlement|auth|oauth|authori[sz]e|session|refresh|grant|sign|signed|resolve|config|cast|consent)s?$"
    )]
    private static partial Regex Asks();
}
