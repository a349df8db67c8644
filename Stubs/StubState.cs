namespace CastAcceptance.Stubs;

/// <summary>All that one scenario adds. A reset swaps it whole, so a request still in flight cannot reach the next scenario.</summary>
internal sealed class StubState : IDisposable
{
    public const int MaxRequests = 10_000;

    private readonly CancellationTokenSource ended = new();

    public List<StubClaim> Claims { get; } =
    [.. new[] { LanternApis.Content, LanternApis.Status }.Select(url => new UrlPattern(url)).Select(StubClaim.Of)];

    public List<StubRule> Rules { get; } = [];

    public HashSet<string> SharedHosts { get; } = new(StringComparer.OrdinalIgnoreCase);

    public LinkedList<StubRequest> Requests { get; } = [];

    public CancellationToken Ended => ended.Token;

    // The source owns no timer, and late requests still read its token, so it is only cancelled.
    public void Dispose() => ended.Cancel();

    public LinkedListNode<StubRequest> Record(StubRequest request)
    {
        if (Requests.Count == MaxRequests)
            Requests.RemoveFirst();
        return Requests.AddLast(request);
    }

    public bool Handles(Uri url)
    {
        var ownsHost = !url.IsLoopback && !SharedHosts.Contains(url.Host);
        return Claims.Any(claim => (ownsHost && claim.Host == url.Host) || claim.Covers(url));
    }
}
