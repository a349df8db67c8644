using System.Collections.Concurrent;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Joins a browser's documents to their media routers, and hands its requests to whoever answers them.</summary>
internal sealed class CastBridge(CastNetwork network, RequestRouter requests) : IWireListener, IDisposable
{
    private const int MostSettlingRounds = 20;

    private readonly ConcurrentDictionary<string, MediaRouter> routers = new();
    private readonly ConcurrentDictionary<WireDocument, PageConnection> pages = new();
    private MediaRouter? fallback;

    private bool IsDeviceBusy => network.HasErrands && !requests.IsAnyStalled;

    /// <summary>Gives a user context its router. With no profile, the router serves every other document.</summary>
    public MediaRouter AddRouter(string name, string? profile)
    {
        var router = new MediaRouter(network, name);
        return profile is null ? fallback = router : routers[profile] = router;
    }

    public void Heard(WireDocument document, string origin, string json)
    {
        if (RouterOf(document.Profile) is not { } router) return;
        pages.GetOrAdd(document, _ => router.OpenPage(new(document.TabId, origin), document.Post)).Receive(json);
    }

    public void Closed(WireDocument document)
    {
        if (pages.TryRemove(document, out var page)) page.Dispose();
    }

    // A request can arrive late from the scenario before, whose user context has no router here.
    public Task<HttpResponseMessage?> AnswerAsync(HttpRequestMessage request, string? profile) =>
        profile is null || RouterOf(profile) is not null ? requests.AnswerAsync(request) : throw new HttpRequestException("Its scenario has ended.");

    /// <summary>
    /// Completes when pages and devices have handled all that they said to each other and have nothing to add,
    /// and when neither waits for a stub or a probe that will answer by itself.
    /// </summary>
    public async Task SettleAsync(ChangeSignal changes, CancellationToken cancellation)
    {
        for (var talking = 0; talking < MostSettlingRounds;)
        {
            var (changed, before) = (changes.Next, network.Journal.MessageCount);
            var wasBusy = IsDeviceBusy;
            await Task.WhenAll(pages.Keys.Select(document => document.FlushAsync())).WaitAsync(cancellation);
            if (network.Journal.MessageCount != before) talking++;
            else if (wasBusy || pages.Keys.SelectMany(document => document.PendingRequests).Any(requests.WillAnswer)) await BlinkAsync(changed);
            else return;
        }
    }

    public void Dispose()
    {
        foreach (var document in pages.Keys) document.Close();
        foreach (var router in routers.Values.Append(fallback)) router?.Dispose();
    }

    // A page raises no event when it has read a response, but that takes it only a moment.
    private static async Task BlinkAsync(Task changed) =>
        await changed.WaitAsync(TimeSpan.FromMilliseconds(15)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private MediaRouter? RouterOf(string? profile) => routers.GetValueOrDefault(profile ?? "") ?? fallback;
}
