namespace CastAcceptance.Browsing.Tabs;

internal sealed record PendingRequest(string Url, double Seconds);

/// <summary>
/// The addresses at which pages keep a request open, as a chat or a feed does. One is known by outlasting the limit
/// once, and is never waited for again.
/// </summary>
internal sealed partial class OpenRequests(TimeSpan limit)
{
    private readonly ConcurrentDictionary<string, bool> known = new();

    /// <summary>Whether any of these is worth waiting for.</summary>
    public bool AreAwaited(IEnumerable<PendingRequest> pending)
    {
        var byAddress = pending.ToLookup(request => Variable().Replace(request.Url, ""));
        foreach (var same in byAddress.Where(same => same.Any(request => request.Seconds >= limit.TotalSeconds)))
            known[same.Key] = true;
        return byAddress.Any(same => !known.ContainsKey(same.Key));
    }

    // The query, and each part of the path that may be a cursor or the id of a visit.
    [GeneratedRegex(@"\?.*|(?<=[^/]/)[^/?]*\d[^/?]*")]
    private static partial Regex Variable();
}
