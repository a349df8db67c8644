using CastAcceptance.Browsing.Documents;

namespace CastAcceptance.Support;

/// <summary>Joins a browser's documents to their media routers, and hands its requests to whoever answers them.</summary>
internal sealed class CastBridge(CastNetwork network, RequestRouter requests, ReceiverSdk? receiverSdk = null)
    : IDocumentListener,
        IRequestListener,
        IDisposable
{
    private const int MostSettlingRounds = 200;

    private readonly ConcurrentDictionary<string, IMediaRouter> routers = new();
    private readonly ConcurrentDictionary<DocumentChannel, IPageLine> pages = new();
    private readonly ConcurrentDictionary<string, (Uri Page, Func<IEnumerable<DocumentChannel>> Documents)> receivers =
        new();
    private readonly ConcurrentDictionary<DocumentChannel, bool> topDocuments = new();
    private IMediaRouter? fallback;

    private IEnumerable<DocumentChannel> Documents =>
        pages.Keys.Union(topDocuments.Keys).Concat(receivers.Values.SelectMany(receiver => receiver.Documents()));

    private bool IsDeviceBusy => network.Clock.HasPendingWork && !requests.IsAnyStalled;

    /// <summary>Gives a user context its router. With none, the router serves every other document.</summary>
    public MediaRouter AddRouter(string name, string? userContext)
    {
        var router = new MediaRouter(network, name);
        if (userContext is null)
            fallback = router;
        else
            routers[userContext] = router;
        return router;
    }

    /// <summary>Has the browser's own router serve every document.</summary>
    public void UseChromeRouter(ChromeRouter router) => fallback = router;

    /// <summary>Serves the requests of a receiver page's user context, and counts its documents when settling.</summary>
    public void AddReceiver(string userContext, Uri page, Func<IEnumerable<DocumentChannel>> documents) =>
        receivers[userContext] = (page, documents);

    public void Opened(DocumentChannel document)
    {
        if (RouterOf(document.UserContext) is not null && !receivers.ContainsKey(document.UserContext ?? ""))
            topDocuments[document] = true;
    }

    public void Received(DocumentChannel document, string origin, string json)
    {
        if (RouterOf(document.UserContext) is not { } router)
            return;

        // Chrome sends an answer and its status together. On a busy machine, a page's timer could come between two batches.
        document.BetweenTurns = network.Dispatcher.Read;
        pages.GetOrAdd(document, _ => router.OpenPage(new(document.TabId, origin), document.Post)).Receive(json);
    }

    public void Closed(DocumentChannel document)
    {
        topDocuments.TryRemove(document, out _);
        if (pages.TryRemove(document, out var page))
            page.Dispose();
    }

    public void Failed(Exception error) => network.Journal.Crashed(error);

    // A request can arrive late from the scenario before, whose user context has no router here.
    public async Task<HttpResponseMessage?> AnswerAsync(HttpRequestMessage request, string? userContext)
    {
        var mayBeReceiver = userContext is null || receivers.ContainsKey(userContext);
        if (!mayBeReceiver && RouterOf(userContext) is null)
            throw new HttpRequestException("Its scenario has ended.");
        var page = receivers.GetValueOrDefault(userContext ?? "").Page;
        var ofSdk = mayBeReceiver ? receiverSdk?.Answer(request.RequestUri!, page, network.Journal) : null;
        return ofSdk ?? await requests.AnswerAsync(request);
    }

    /// <summary>
    /// Completes when pages and devices have handled all that they said to each other and have nothing to add,
    /// and when neither waits for a stub or a probe that will answer by itself.
    /// </summary>
    /// <returns>False if they never stop talking.</returns>
    public async Task<bool> SettleAsync(ChangeSignal changes, CancellationToken cancellation)
    {
        for (var talking = 0; talking < MostSettlingRounds; )
        {
            var (changed, before) = (changes.Next, network.Journal.MessageCount);
            var wasBusy = IsDeviceBusy;
            await FlushAsync().WaitAsync(cancellation);
            if (network.Journal.MessageCount != before)
                talking++;
            else if (wasBusy || Documents.SelectMany(document => document.PendingRequests).Any(requests.WillAnswer))
                await PauseBrieflyAsync(changed);
            else
                return true;
        }

        return false;
    }

    public void Dispose()
    {
        foreach (var document in pages.Keys.Union(topDocuments.Keys))
            document.Close();
        foreach (var router in routers.Values.Append(fallback))
            router?.Dispose();
    }

    private async Task FlushAsync()
    {
        await Task.WhenAll(Documents.Select(document => document.FlushAsync()));
        if (fallback is not ChromeRouter chrome)
            return;
        await chrome.FlushAsync();
        await Task.WhenAll(Documents.Select(document => document.FlushAsync()));
    }

    // A page raises no event when it has read a response, but that takes it only a moment.
    private static async Task PauseBrieflyAsync(Task changed) =>
        await changed.WaitAsync(TimeSpan.FromMilliseconds(15)).IgnoringFailure();

    private IMediaRouter? RouterOf(string? userContext) => routers.GetValueOrDefault(userContext ?? "") ?? fallback;
}
