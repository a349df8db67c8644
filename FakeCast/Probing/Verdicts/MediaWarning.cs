namespace CastAcceptance.FakeCast;

/// <summary>A kind of thing that plays here, and may not in a living room.</summary>
/// <param name="Title">Profiles name it, so it must not change.</param>
internal sealed record MediaRisk(string Title)
{
    public static MediaRisk Local { get; } = new("The stream is on this machine");

    public static MediaRisk SomeModels { get; } = new("Some models cannot play the stream");

    public static MediaRisk Passthrough { get; } = new("The sound needs passthrough");

    public static MediaRisk Expiry { get; } = new("A signed URL expires too soon");

    public static MediaRisk NoRanges { get; } = new("The server ignores Range");

    public static MediaRisk SegmentFormat { get; } = new("The HLS segment format is not declared");

    public static MediaRisk Matroska { get; } = new("The container is Matroska");

    public static MediaRisk BrokenRendition { get; } = new("One rendition is broken");

    public static MediaRisk Artwork { get; } = new("The artwork cannot be shown");

    public static MediaRisk Drm { get; } = new("DRM was not checked");

    public static MediaRisk NotChecked { get; } = new("Part of the stream was not checked");

    public static IReadOnlyList<MediaRisk> All { get; } =
    [
        Local,
        SomeModels,
        Passthrough,
        Expiry,
        NoRanges,
        SegmentFormat,
        Matroska,
        BrokenRendition,
        Artwork,
        Drm,
        NotChecked,
    ];
}

/// <param name="Risk">Its kind.</param>
/// <param name="Url">What it is about.</param>
/// <param name="Text">What was seen, and what to change.</param>
internal sealed record MediaWarning(MediaRisk Risk, string Url, string Text)
{
    /// <param name="risk">Its kind.</param>
    /// <param name="url">What it is about.</param>
    /// <param name="rest">The rest of a sentence that starts with the URL.</param>
    public MediaWarning(MediaRisk risk, Uri url, string rest)
        : this(risk, MediaUrl.Show(url), $"{MediaUrl.Show(url)} {rest}") { }
}
