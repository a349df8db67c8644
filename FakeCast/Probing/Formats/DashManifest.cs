using System.Xml;

namespace CastAcceptance.FakeCast;

/// <summary>Reads a DASH manifest's length, liveness and tracks.</summary>
internal static class DashManifest
{
    /// <summary>For a live manifest that does not limit how far back a viewer can go.</summary>
    private const double AssumedWindow = 1800;

    public static MediaFacts Read(string text, Uri url)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(text), new() { DtdProcessing = DtdProcessing.Ignore });
            return Read(reader);
        }
        catch (XmlException broken)
        {
            throw new UnplayableException(
                url,
                $"is not a well-formed DASH manifest: {broken.Message}",
                MediaFailure.DashManifest
            );
        }
    }

    private static MediaFacts Read(XmlReader reader)
    {
        reader.MoveToContent();
        var isLive = reader["type"] == "dynamic";
        var length = Duration(reader[isLive ? "timeShiftBufferDepth" : "mediaPresentationDuration"]);
        double? periods = null;
        var tracks = new List<StreamTrack>();
        string? language = null;
        string? kind = null;
        while (reader.Read())
        {
            if (reader.NodeType != XmlNodeType.Element)
                continue;

            if (reader.LocalName == "Period" && Duration(reader["duration"]) is { } period)
                periods = (periods ?? 0) + period;
            else if (reader.LocalName == "AdaptationSet")
                (language, kind) = (reader["lang"], reader["contentType"] ?? reader["mimeType"]);
            else if (reader.LocalName == "Representation" && TrackType(kind ?? reader["mimeType"]) is { } type)
                tracks.Add(new(type, null, language));
        }

        return new(length ?? (isLive ? AssumedWindow : periods))
        {
            IsLive = isLive,
            IsGrowing = length is null,
            Tracks = [.. tracks.Distinct().Take(StreamTrack.MaxInStream)],
        };
    }

    private static string? TrackType(string? kind) =>
        kind?.Split('/')[0] switch
        {
            "audio" => TrackSelection.AudioType,
            "text" or "application" => TrackSelection.TextType,
            _ => null,
        };

    private static double? Duration(string? text)
    {
        try
        {
            return text is null ? null : Math.Max(XmlConvert.ToTimeSpan(text).TotalSeconds, 0);
        }
        catch (Exception exception) when (exception is FormatException or OverflowException)
        {
            return null;
        }
    }
}
