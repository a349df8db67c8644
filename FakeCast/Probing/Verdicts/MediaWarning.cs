namespace CastAcceptance.FakeCast;

/// <summary>A kind of thing that plays here, and may not in a living room.</summary>
/// <param name="Title">Profiles name it, so it must not change.</param>
internal sealed record MediaRisk(string Title)
{
    private static readonly List<MediaRisk> Defined = [];

    public static readonly MediaRisk Local = Define("The stream is on this machine");
    public static readonly MediaRisk SomeModels = Define("Some models cannot play the stream");
    public static readonly MediaRisk Passthrough = Define("The sound needs passthrough");
    public static readonly MediaRisk Expiry = Define("A signed URL expires too soon");
    public static readonly MediaRisk NoRanges = Define("The server ignores Range");
    public static readonly MediaRisk SegmentFormat = Define("The HLS segment format is not declared");
    public static readonly MediaRisk Matroska = Define("The container is Matroska");
    public static readonly MediaRisk BrokenRendition = Define("One rendition is broken");
    public static readonly MediaRisk Backup = Define("The first server is dead");
    public static readonly MediaRisk Retried = Define("A request needed another try");
    public static readonly MediaRisk Malformed = Define("The manifest is malformed");
    public static readonly MediaRisk Artwork = Define("The artwork cannot be shown");
    public static readonly MediaRisk Drm = Define("DRM was not checked");
    public static readonly MediaRisk NotChecked = Define("Part of the stream was not checked");

    public static IReadOnlyList<MediaRisk> All => Defined;

    private static MediaRisk Define(string title)
    {
        Defined.Add(new(title));
        return Defined[^1];
    }
}

/// <summary>Its text says what was seen, and what to change.</summary>
internal sealed record MediaWarning(MediaRisk Risk, string Url, string Text)
{
    /// <summary>From the rest of a sentence that starts with the URL.</summary>
    public MediaWarning(MediaRisk risk, Uri url, string rest)
        : this(risk, MediaUrl.Show(url), $"{MediaUrl.Show(url)} {rest}") { }
}
