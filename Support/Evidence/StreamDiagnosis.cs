namespace CastAcceptance.Support;

/// <summary>Finds the request that keeps a stream from playing, in the page or on a TV. </summary>
internal sealed partial class StreamDiagnosis(
    OpenPages pages,
    CastNetwork network,
    EventStream events,
    ScenarioStubs stubs
)
{
    // A page or a server that hangs must not keep the failure from being told.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    public async Task<Cause?> FindAsync()
    {
        var states = network.Devices.Select(tv => tv.State);
        if (states.FirstOrDefault(state => state is { LastLoadFailure: not null, IsLoading: false }) is { } refusing)
        {
            var sentences = refusing.LastLoadFailure!.Split(". ", 2);
            return new($"A TV cannot play the stream: {sentences[0].TrimEnd('.')}.", sentences.ElementAtOrDefault(1));
        }

        var finding = FindInPageAsync();
        await finding.WaitAsync(Patience).IgnoringFailure();
        return finding.IsCompletedSuccessfully ? await finding : null;
    }

    [GeneratedRegex(@"\.(m3u8|mpd|ts|m4[sva]|mp[34]|webm|aac|cmf[va]|key)$|/manifest\b", Words.AnyCase)]
    private static partial Regex MediaPath();

    private async Task<Cause?> FindInPageAsync()
    {
        var videos = (await Task.WhenAll(pages.Viewers.Select(LocalVideo.ReadMainAsync))).OfType<LocalMedia>().ToList();
        if (videos.Exists(video => video is { Error: null, IsStarved: false }))
            return null;
        var failed = events
            .Where(each => each is { Source: EventSource.Page, Request.HasFailed: true })
            .Select(each => each.Request!)
            .ToList();
        var stream = failed.FirstOrDefault(request =>
            videos.Exists(video => MediaUrl.Parse(video.Source) == request.Url)
        ) ?? failed.FirstOrDefault(request => MediaPath().IsMatch(request.Url.AbsolutePath));
        return stream is null ? null : new($"The stream does not load: {await WithStatusAsync(stream)}.");
    }

    // A browser hides the status of another site's error page, so we ask for it ourselves.
    private async Task<RequestOutcome> WithStatusAsync(RequestOutcome failed)
    {
        if (failed.Status is not null)
            return failed;
        using var http = new HttpClient(stubs.NewHandler()) { Timeout = Patience / 2 };
        try
        {
            using var response = await http.GetAsync(failed.Url, HttpCompletionOption.ResponseHeadersRead);
            return (int)response.StatusCode >= 400 ? failed with { Status = (int)response.StatusCode } : failed;
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            return failed;
        }
    }
}
