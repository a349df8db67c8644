namespace CastAcceptance.FakeCast;

/// <summary>The clock that a live DASH manifest names in UTCTiming.</summary>
internal static class DashClock
{
    private const int MostAsked = 3;

    /// <summary>How far it is ahead of ours. A player passes over a clock that it cannot read.</summary>
    public static async Task<TimeSpan> OffsetAsync(Probe probe, DashManifest manifest)
    {
        foreach (var clock in manifest.Root.Elements("UTCTiming").Take(MostAsked))
        {
            var (scheme, value) = (
                clock.Text("schemeIdUri")?.Split(':').ElementAtOrDefault(4),
                clock.Text("value") ?? ""
            );
            var time = scheme switch
            {
                "direct" => Invariant.Date(value),
                "http-head" or "http-iso" or "http-xsdate" when WrittenUrl.Resolve(manifest.Url, value) is { } url =>
                    await AskAsync(probe, url, isInHeader: scheme == "http-head"),
                _ => null,
            };
            if (time is not null)
                return time.Value - DateTimeOffset.UtcNow;
        }

        return TimeSpan.Zero;
    }

    private static async Task<DateTimeOffset?> AskAsync(Probe probe, Uri url, bool isInHeader)
    {
        try
        {
            using var file = await probe.Fetcher.OpenAsync(new(url), MediaFailure.DashNetwork, "a clock");
            return isInHeader
                ? file.ServedAt
                : Invariant.Date(RemoteFile.Decode(await file.ReadAsync(0, FormatSniffer.HeadLength)));
        }
        catch (UnplayableException)
        {
            return null;
        }
    }
}
