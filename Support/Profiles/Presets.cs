namespace CastAcceptance.Support;

/// <summary>A ready-made profile for a player library.</summary>
/// <param name="Marker">A selector that matches only on a page with this library.</param>
/// <param name="Names">What users may call it. The first names its file.</param>
internal sealed record Preset(string Marker, params string[] Names)
{
    public PlayerProfile Profile
    {
        get
        {
            var json = UserJson.Parse(Embedded.Text(typeof(Preset), $"{Names[0]}.preset.json"), Names[0]);
            return new ProfileReader(new(Names[0], "", json), new(_ => null, new())).ReadOver(_ => new());
        }
    }
}

internal static class Presets
{
    // Vidstack and media-chrome share tag names, so each is known by an element that the other lacks.
    public static IReadOnlyList<Preset> All { get; } =
    [
        new(".video-js .vjs-control-bar", "videojs"),
        new("media-player media-provider", "vidstack"),
        new("media-controller", "media-chrome", "mux", "mux-player", "castable-video"),
        new(".shaka-controls-container", "shaka", "shaka-player"),
    ];

    /// <summary>Letter case and punctuation do not matter, so "Video.js" is found.</summary>
    public static Preset? Named(string name) =>
        All.FirstOrDefault(preset =>
            preset.Names.Select(Letters).Contains(Letters(name), StringComparer.OrdinalIgnoreCase)
        );

    private static string Letters(string name) =>
        string.Concat(name.Where(each => each is not ('.' or '-' or '_' or ' ')));
}
