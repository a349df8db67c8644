namespace CastAcceptance.FakeCast;

/// <summary>Checks the picture that a TV shows while it loads and when paused.</summary>
internal sealed record ArtworkProbe(string Address)
{
    /// <summary>A TV does not wait for it.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    public async Task ReadAsync(Probe probe)
    {
        if (MediaUrl.Parse(Address) is not { } url)
        {
            probe.Found.Failure = MediaUrl.IsInline(Address) ? null : new(MediaUrl.Complaint(Address));
            return;
        }

        using var file = await probe.Fetcher.OpenAsync(new(url), MediaFailure.LoadFailed, needsCors: null);
        var head = await file.ReadAsync(0, FormatSniffer.HeadLength);
        if (FormatSniffer.IsText(head) && !file.ServedAs.Contains("svg", StringComparison.OrdinalIgnoreCase))
        {
            var complaint = $"is not a picture (it is served with {file.ServedAs}). Send a JPEG, PNG or WebP.";
            throw new UnplayableException(url, complaint, MediaFailure.LoadFailed);
        }
    }
}
