namespace CastAcceptance.Support;

/// <summary>The requests that a scenario's pages sent to real servers, with their bodies, for the steps that check them.</summary>
internal sealed class SentRequests
{
    private readonly FairQueue<Entry> all = new(EventStream.MostEvents, EventStream.MostBytes);
    private readonly Dictionary<(string Method, Uri Url), Queue<Entry>> unanswered = [];

    /// <summary>Set before the browser joins. Only then is every request intercepted, which takes time.</summary>
    public bool IsWanted { get; set; }

    public IReadOnlyList<StubRequest> All
    {
        get
        {
            lock (all)
                return [.. all.Where(_ => true).Select(each => each.Request)];
        }
    }

    public async Task AddAsync(HttpRequestMessage sent)
    {
        if (!IsWanted || sent.Headers.Contains("Access-Control-Request-Method"))
            return;
        var body = sent.Content is null ? "" : Encoding.UTF8.GetString(await sent.Content.ReadAsByteArrayAsync());
        var request = new StubRequest(sent.Method.Method, sent.RequestUri!, body, StubOutcome.Waiting, null)
        {
            Headers = sent
                .Headers.NonValidated.Concat(sent.Content?.Headers.NonValidated ?? [])
                .ToDictionary(each => each.Key, each => $"{each.Value}", StringComparer.OrdinalIgnoreCase),
        };
        var entry = new Entry { Request = request };
        lock (all)
        {
            all.Add(request.Method, entry, body.Length);
            unanswered.TryAdd((request.Method, request.Url), new());
            unanswered[(request.Method, request.Url)].Enqueue(entry);
        }
    }

    /// <summary>One that got no status from a server counts as abandoned.</summary>
    public void Finish(RequestOutcome outcome)
    {
        lock (all)
        {
            if (unanswered.GetValueOrDefault((outcome.Method, outcome.Url))?.TryDequeue(out var entry) != true)
                return;
            var status = outcome.Status ?? outcome.HiddenStatus;
            entry!.Request = entry.Request with
            {
                Outcome = status is null ? StubOutcome.Abandoned : StubOutcome.Answered,
                Status = status,
            };
        }
    }

    private sealed class Entry
    {
        public required StubRequest Request { get; set; }
    }
}
