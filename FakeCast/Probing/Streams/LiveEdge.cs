namespace CastAcceptance.FakeCast;

/// <summary>Where a live manifest ended when it was read.</summary>
/// <remarks>It should grow every so many seconds. A mark stands for the newest segment of a copy.</remarks>
internal sealed record LiveEdge(Uri Url, double Seconds, string Mark, Func<string, string> MarkOf)
{
    private const int LooksInAll = 6;
    private const double LongestStep = 20;

    /// <summary>Waits three steps for it to move, and says so if it does not. Any other trouble is no verdict.</summary>
    public async Task<string?> WatchAsync(HttpMessageInvoker http, CancellationToken cancellation)
    {
        if (Seconds is <= 0 or > LongestStep)
            return null;
        var pause = TimeSpan.FromSeconds(Math.Max(Seconds, 1) / 2);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter((pause * LooksInAll) + ProbeRunner.TimeLimit);
        var fetcher = new Fetcher(http, originIsKnown: false, ProbeRunner.TimeLimit, deadline.Token);
        try
        {
            for (var look = 0; look < LooksInAll; look++)
            {
                await Task.Delay(pause, deadline.Token);
                using var file = await fetcher.OpenAsync(new(Url), MediaFailure.LoadFailed, "a manifest");
                if (MarkOf(await file.ReadTextAsync()) != Mark)
                    return null;
            }
        }
        catch (Exception trouble) when (trouble is UnplayableException or OperationCanceledException)
        {
            return null;
        }

        return $"{MediaUrl.Show(Url)} is live, but did not move in {(pause * LooksInAll).TotalSeconds:0} s, so a TV plays what it lists and then stalls. "
            + "Check the encoder and any cache before it. If the programme is over, mark the manifest as ended.";
    }
}
