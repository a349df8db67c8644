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

    /// <summary>Completes when pages and devices have handled all that they said to each other, and have nothing to add.</summary>
    public async Task SettleAsync()
    {
        var heard = true;
        void Hear(JournalEntry entry) => heard |= entry.Kind == JournalEntryKind.Message;
        network.Journal.Added += Hear;
        try
        {
            for (var round = 0; heard && round < MostSettlingRounds; round++)
            {
                heard = false;
                await Task.WhenAll(pages.Keys.Select(document => document.FlushAsync()));
            }
        }
        finally
        {
            network.Journal.Added -= Hear;
        }
    }

    public void Dispose()
    {
        foreach (var document in pages.Keys) document.Close();
        foreach (var router in routers.Values.Append(fallback)) router?.Dispose();
    }

    private MediaRouter? RouterOf(string? profile) => routers.GetValueOrDefault(profile ?? "") ?? fallback;
}
