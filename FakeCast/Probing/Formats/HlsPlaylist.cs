using System.Globalization;
using System.Text.RegularExpressions;

namespace CastAcceptance.FakeCast;

/// <summary>An HLS playlist of either kind: a list of variants, or of segments.</summary>
internal sealed partial class HlsPlaylist(string text, Uri url)
{
    private readonly string[] lines = text.Split(
        ['\r', '\n'],
        StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
    );

    public Uri Url => url;

    public bool IsMaster => Tags("#EXT-X-STREAM-INF").Any();

    public bool IsLive => !Tags("#EXT-X-ENDLIST").Any() && !Tags("#EXT-X-PLAYLIST-TYPE").Contains("VOD");

    public bool KeepsItsBeginning => Tags("#EXT-X-PLAYLIST-TYPE").Contains("EVENT");

    public bool HasMp4Segments =>
        Tags("#EXT-X-MAP").Any() && Path.GetExtension(Entries.FirstOrDefault()?.AbsolutePath) is not (".ts" or ".vtt");

    public double Duration =>
        Tags("#EXTINF")
            .Sum(value =>
                double.TryParse(value.Split(',')[0], CultureInfo.InvariantCulture, out var seconds)
                && seconds is > 0 and < Seconds.Max
                    ? seconds
                    : 0
            );

    /// <summary>The variants or the segments.</summary>
    public IEnumerable<Uri> Entries =>
        lines
            .Where(line => line[0] != '#')
            .Select(line => Uri.TryCreate(url, line, out var entry) ? entry : null)
            .OfType<Uri>();

    /// <summary>The default renditions come first.</summary>
    public IEnumerable<StreamTrack> Tracks =>
        Tags("#EXT-X-MEDIA")
            .Select(value =>
                Attribute()
                    .Matches(value)
                    .ToLookup(match => match.Groups["name"].Value, match => match.Groups["value"].Value)
            )
            .Where(rendition => rendition["TYPE"].FirstOrDefault() is "AUDIO" or "SUBTITLES")
            .OrderByDescending(rendition => rendition["DEFAULT"].Contains("YES"))
            .Select(rendition => new StreamTrack(
                rendition["TYPE"].Contains("AUDIO") ? TrackSelection.AudioType : TrackSelection.TextType,
                rendition["NAME"].FirstOrDefault(),
                rendition["LANGUAGE"].FirstOrDefault()
            ))
            .Distinct();

    [GeneratedRegex("""(?<=^|,)\s?(?<name>[A-Z0-9-]{1,40})=(?:"(?<value>[^"]*)"|(?<value>[^,]*))""")]
    private static partial Regex Attribute();

    /// <summary>What follows the colon, for each line that has this tag.</summary>
    private IEnumerable<string> Tags(string name) =>
        lines
            .Where(line =>
                line.StartsWith(name, StringComparison.Ordinal)
                && (line.Length == name.Length || line[name.Length] == ':')
            )
            .Select(line => line[name.Length..].TrimStart(':'));
}
