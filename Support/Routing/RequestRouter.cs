namespace CastAcceptance.Support;

/// <summary>Decides who answers an intercepted request: the sender SDK, the stubs, this machine's loopback, or the real network.</summary>
internal sealed class RequestRouter(
    CastNetwork network,
    SenderSdk sdk,
    Func<ApiStubs?> stubs,
    SentRequests? sent = null
) : IDisposable
{
    private static readonly string[] LoopbackHosts = ["127.0.0.1", "localhost"];
    private static readonly string[] StaticFiles = ".js .mjs .css .wasm .woff2 .png .jpg .svg .webp".Split(' ');
    private readonly CancellationTokenSource ended = new();
    private readonly SdkScripts scripts = new(sdk, network.Faults);

    /// <summary>Whether to fetch loopback URLs for the browser, which on a Grid has no route to this machine.</summary>
    public bool RelaysLoopback { get; init; }

    public Authorities Authorities { get; init; } = Authorities.None;

    /// <summary>For a user's own browser, which cannot be given our authorities and may accept every certificate.</summary>
    public bool ChecksServers { get; init; }

    /// <summary>Set from the first trial press on.</summary>
    public RequestGuard? Guard { get; set; }

    /// <summary>Null if every write may leave the browser.</summary>
    public HeldWrites? Writes { get; init; }

    /// <summary>Learns the tokens in the requests' headers.</summary>
    public Secrets? Secrets { get; init; }

    public PhoneClips Clips { get; } = new();

    /// <summary>Whether every request fails that is not for a script, a style, a picture or our clips.</summary>
    public bool HasOutage { get; set; }

    public SiteHeaders? Site { get; init; }

    public IEnumerable<string> Hosts =>
        [
            SenderSdk.Host,
            PhoneClips.Host,
            .. Guard is null && Writes is null && !ChecksServers && !HasOutage && sent is not { IsWanted: true }
                ? []
                : new[] { "*" },
            .. Site is null ? [] : new[] { Site.Host },
            .. stubs()?.Hosts ?? [],
            .. RelaysLoopback ? LoopbackHosts : [],
        ];

    /// <summary>Whether a stub that a step holds or delays is keeping some request waiting.</summary>
    public bool IsAnyStalled =>
        stubs() is { } apis
        && apis.Requests.Any(request => request.Outcome == StubOutcome.Waiting && apis.Stalls(request.Url));

    /// <summary>Whether a stub will answer this request straight away.</summary>
    public bool WillAnswer(string address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var url)
        && stubs() is { } apis
        && apis.Handles(url)
        && !apis.Stalls(url);

    public async Task<HttpResponseMessage?> AnswerAsync(HttpRequestMessage request)
    {
        var url = request.RequestUri!;
        if (SenderSdk.PartFor(url) is { } part)
            return await AnswerSdkAsync(part, url) ?? await LetOutAsync(request);
        Site?.AddTo(request);
        foreach (var (name, values) in request.Headers.NonValidated)
            Secrets?.AddHeader(name, values.ToString());
        var outage =
            request.Method == HttpMethod.Options ? HttpStatusCode.NoContent : HttpStatusCode.ServiceUnavailable;
        if (HasOutage && url.Host != PhoneClips.Host && !StaticFiles.Contains(Path.GetExtension(url.AbsolutePath)))
            return LocalAnswer.Admit(request, new(outage));
        if (stubs() is { } apis && apis.Handles(url))
            return await apis.SendAsync(request, ended.Token);
        return await Clips.AnswerAsync(request)
            ?? await HoldAsync(request)
            ?? Guard?.Refuse(request)
            ?? await LetOutAsync(request);
    }

    // Late requests still read the token, so its source is only cancelled.
    public void Dispose() => ended.Cancel();

    private async Task<HttpResponseMessage?> HoldAsync(HttpRequestMessage request)
    {
        if (Writes is null || !RequestDetails.IsWrite(request))
            return null;
        var body = request.Content is null ? "" : Encoding.UTF8.GetString(await request.Content.ReadAsByteArrayAsync());
        var isBeacon = RequestDetails.PurposeOf(request) is "PING" or "BEACON" or "CSPVIOLATIONREPORT" or "REPORT";
        var writes = Write
            .AllIn(request.Method.Method, request.RequestUri!, body)
            .Select(write => write with { IsBeacon = isBeacon });
        if (!Writes.Holds([.. writes], isTrialPress: Guard is not null))
            return null;
        Guard?.Note(request);
        return LocalAnswer.ToWrite(request);
    }

    private async Task<HttpResponseMessage?> LetOutAsync(HttpRequestMessage request)
    {
        var url = request.RequestUri!;
        if (sent is not null)
            await sent.AddAsync(request);
        if (RelaysLoopback && url.IsLoopback)
            return await Authorities.Loopback.SendAsync(request, ended.Token);
        return url.Scheme != Uri.UriSchemeHttps || !ChecksServers || await Authorities.TrustAsync(url) == true
            ? null
            : throw new HttpRequestException($"{url.Authority} has shown no certificate that is trusted.");
    }

    private async Task<HttpResponseMessage?> AnswerSdkAsync(SdkPart part, Uri url)
    {
        var passed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        network.Faults.Pass(
            new(Boundary.Sdk, "page", SenderSdk.Host, Type: url.Segments[^1], Payload: url.ToString()),
            deliver: () => passed.TrySetResult(),
            refuse: () => passed.TrySetException(new HttpRequestException("A fault refused the Cast SDK."))
        );
        await passed.Task.WaitAsync(ended.Token);
        if (scripts.For(part, url) is not { } script)
            return null;

        var response = new HttpResponseMessage(HttpStatusCode.OK)
        {
            Content = new StringContent(script, Encoding.UTF8, "text/javascript"),
        };
        response.Headers.Add("Access-Control-Allow-Origin", "*");
        response.Headers.Add("Cross-Origin-Resource-Policy", "cross-origin");
        return response;
    }
}
