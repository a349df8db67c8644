namespace CastAcceptance.FakeCast;

/// <summary>Checks a subtitle file that the sender lists beside the stream.</summary>
internal sealed partial record SubtitleProbe(string Address)
{
    /// <summary>Room for the comments that a TTML file may begin with.</summary>
    private const int HeadLength = 8 << 10;

    /// <summary>The text tracks that name a file. The others name a track inside the stream.</summary>
    public static IEnumerable<JsonObject> SideLoaded(JsonObject media) =>
        media
            .Objects("tracks")
            .Where(track =>
                track.Text("type") == TrackSelection.TextType
                && track.Flag("isInband") != true
                && track.Text("trackContentId") is { Length: > 0 } id
                && !MediaUrl.IsInline(id)
                && (MediaUrl.Parse(id) is not null || !MediaUrl.LooksLikeId(id))
            );

    /// <summary>A receiver hands these to the video element, which then asks for CORS for the film too.</summary>
    public static bool IsWebVtt(JsonObject track) =>
        track.Text("trackContentId")!.EndsWith("vtt", StringComparison.OrdinalIgnoreCase)
        || "text/vtt".Equals(track.Text("trackContentType"), StringComparison.OrdinalIgnoreCase);

    public async Task ReadAsync(Probe probe)
    {
        if (MediaUrl.Parse(Address) is not { } url)
        {
            probe.Found.Failure = new($"the subtitles' address {MediaUrl.Complaint(Address)}", MediaFailure.Text);
            return;
        }

        using var file = await probe.Fetcher.OpenAsync(new(url), MediaFailure.Text, "subtitles");
        var head = await file.ReadAsync(0, HeadLength);
        var text = RemoteFile.Decode(head);
        if (text.StartsWith("WEBVTT", StringComparison.Ordinal) || Ttml().IsMatch(text))
            return;
        if (FormatSniffer.Sniff(head) == StreamFormat.Hls || !FormatSniffer.IsText(head))
        {
            probe.Found.Warn(
                MediaRisk.NotChecked,
                url,
                "holds subtitles in a format that we cannot read, so they were not checked."
            );
            return;
        }

        var what =
            text.Length == 0 ? "is empty"
            : SubRip().IsMatch(text) ? "is an SRT file"
            : text.StartsWith("[Script Info]", StringComparison.OrdinalIgnoreCase) ? "is an ASS file"
            : $"does not begin with WEBVTT (it is served with {file.ServedAs})";
        var complaint = $"{what}, and a TV reads only WebVTT and TTML subtitles. Convert it to WebVTT.";
        throw new UnplayableException(url, complaint, MediaFailure.Text);
    }

    [GeneratedRegex(@"<(\w{1,20}:)?tt[\s>]")]
    private static partial Regex Ttml();

    [GeneratedRegex(@"\d\d:\d\d,\d{1,3} {0,3}-->")]
    private static partial Regex SubRip();
}
