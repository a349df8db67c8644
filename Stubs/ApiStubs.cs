namespace CastAcceptance.Stubs;

/// <summary>
/// Answers requests to production URLs from an in-process WireMock server. It is thread-safe and serves one scenario at
/// a time: starting is slow and <see cref="Reset"/> is quick, so keep one for each worker.
/// </summary>
public sealed class ApiStubs : IDisposable
{
    private readonly Lock sync = new();
    private MockServer? server;
    private StubState state = new();

    /// <summary><see cref="LanternApis"/> answer at once. The server starts, on a free loopback port, with the first stub.</summary>
    /// <param name="folders">Where to look for stub files, in order, before the built-in ones.</param>
    public ApiStubs(params IEnumerable<string> folders) => Files = new StubFiles([.. folders]);

    /// <summary>Raised, on any thread, when a request arrives or gets its outcome.</summary>
    public event Action? Changed;

    /// <summary>Raised when <see cref="Hosts"/> changes, before the call that changed it returns.</summary>
    public event Action? HostsChanged;

    /// <summary>
    /// The names of the hosts whose requests should be offered to <see cref="Handles"/>. <c>*</c> among them means
    /// every host.
    /// </summary>
    public IReadOnlyList<string> Hosts => Read<string[]>(now => [.. now.Claims.Select(claim => claim.Host).Distinct()]);

    /// <summary>The requests since the last reset, oldest first: the latest 10,000, without CORS preflights.</summary>
    public IReadOnlyList<StubRequest> Requests => Read<StubRequest[]>(now => [.. now.Requests]);

    /// <summary>The requests that no stub matched.</summary>
    public IReadOnlyList<StubRequest> Unmatched =>
        [.. Requests.Where(request => request.Outcome == StubOutcome.Unmatched)];

    internal StubFiles Files { get; }

    private MockServer Server => server ??= new();

    /// <summary>Chooses requests to stub or to look at.</summary>
    /// <param name="url">A URL, a host or a path. <c>*</c> matches anything. Query parameters that it names must be
    /// present, in any order.</param>
    /// <param name="method">An HTTP method, or null for any.</param>
    /// <exception cref="ArgumentException">The URL or the method is malformed.</exception>
    public StubbedUrl For(string url, string? method = null) => new(this, new UrlPattern(url, method));

    /// <summary>Loads a WireMock mapping file, or a folder of them, in the format of WireMock.Net or of WireMock for Java.</summary>
    /// <exception cref="FileNotFoundException">There is no such file or folder.</exception>
    /// <exception cref="InvalidDataException">A file is not a usable mapping. The message names it and the
    /// cause.</exception>
    public void LoadMappings(string name)
    {
        var path = Files.Locate(name);
        var models = MappingFiles.Read(path);
        Change(() =>
            state.Claims.AddRange(MappingFiles.Explain(path, () => Server.Add(models)).Select(MappingClaim.Of))
        );
    }

    /// <summary>
    /// Says that a host also serves real things, such as the page itself: only its stubbed URLs are handled. Loopback
    /// hosts always do.
    /// </summary>
    public void ShareHost(string host) => Change(() => state.SharedHosts.Add(host));

    /// <summary>Whether a request belongs here: its URL is stubbed, or it goes to a host that has stubs and is not shared.</summary>
    public bool Handles(Uri url) => url.Scheme is "http" or "https" && Read(now => now.Handles(url));

    /// <summary>Releases every hold.</summary>
    public void ReleaseHolds() => Read(now => now.Rules.ToList()).ForEach(rule => rule.Hold?.Release());

    /// <summary>Answers a request that bears its production URL, with CORS headers. An unmatched one gets a 404.</summary>
    /// <exception cref="OperationCanceledException">The caller cancelled, or the stubs were reset or disposed of
    /// meanwhile.</exception>
    public async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken = default
    )
    {
        if (request.RequestUri is not { IsAbsoluteUri: true } url)
            throw new ArgumentException("The request needs an absolute URL.", nameof(request));
        if (Cors.IsPreflight(request))
            return Cors.AnswerPreflight(request);

        var method = request.Method.Method.ToUpperInvariant();
        var (scenario, rules) = Read(now => (now, now.Rules.FindAll(rule => rule.Pattern.Matches(method, url))));
        var body = request.Content is null
            ? []
            : await request.Content.ReadAsByteArrayAsync(cancellationToken).ConfigureAwait(false);
        var headers = request
            .Headers.NonValidated.Concat(request.Content?.Headers.NonValidated ?? [])
            .ToDictionary(header => header.Key, header => $"{header.Value}", StringComparer.OrdinalIgnoreCase);
        var waiting = new StubRequest(method, url, Encoding.UTF8.GetString(body), StubOutcome.Waiting, null);
        var entry = Read(_ => scenario.Record(waiting with { Headers = headers }));
        Changed?.Invoke();

        var (outcome, status) = (StubOutcome.Abandoned, (int?)null);
        try
        {
            using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, scenario.Ended);
            foreach (var rule in rules)
                await rule.Wait(cancellation.Token).ConfigureAwait(false);
            var answer = server is null
                ? null
                : await server.SendAsync(request, body, cancellation.Token).ConfigureAwait(false);
            answer ??= LanternApis.Answer(request);
            var response = answer
                ?? new(HttpStatusCode.NotFound) { Content = new StringContent("No stub matches this request.") };
            response.RequestMessage = request;
            // A browser would cache what a later scenario stubs differently.
            response.Headers.CacheControl ??= new() { NoStore = true };
            if (!rules.Exists(rule => rule.OmitsCors))
                Cors.Allow(request, response);
            outcome = answer is null ? StubOutcome.Unmatched : StubOutcome.Answered;
            status = (int)response.StatusCode;
            return response;
        }
        finally
        {
            lock (sync)
                entry.Value = entry.Value with { Outcome = outcome, Status = status };
            Changed?.Invoke();
        }
    }

    /// <summary>Goes back to the default answers: forgets stubs, requests and shared hosts, and cancels waiting requests.</summary>
    public void Reset()
    {
        Read(now => now).Dispose();
        Change(() =>
        {
            state = new StubState();
            server?.Reset();
        });
    }

    /// <summary>Cancels waiting requests and stops the server.</summary>
    public void Dispose()
    {
        Read(now => now).Dispose();
        server?.Dispose();
    }

    /// <summary>Whether a hold or a delay applies to the URL.</summary>
    internal bool Stalls(Uri url) =>
        Read(now =>
            now.Rules.Exists(rule =>
                !rule.OmitsCors && rule.Hold?.Released.IsCompleted != true && rule.Pattern.Matches(url)
            )
        );

    internal void Answer(UrlPattern pattern, int status, StubBody body)
    {
        if (status is < 200 or > 599)
            throw new ArgumentException($"{status} is not an HTTP status that a stub can answer with. Use 200 to 599.");
        Change(() =>
        {
            Server.Answer(pattern, status, body);
            state.Claims.Add(StubClaim.Of(pattern));
        });
    }

    internal void Add(StubRule rule) =>
        Change(() =>
        {
            state.Rules.Add(rule);
            state.Claims.Add(StubClaim.Of(rule.Pattern));
        });

    private T Read<T>(Func<StubState, T> read)
    {
        lock (sync)
            return read(state);
    }

    private void Change(Action change)
    {
        var before = Hosts;
        lock (sync)
            change();
        if (!before.SequenceEqual(Hosts))
            HostsChanged?.Invoke();
    }
}
