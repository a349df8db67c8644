namespace CastAcceptance.Support;

/// <summary>One document on Chrome's own router: what Agent/observer.ts reports of it, and the dialog that it has asked for.</summary>
internal sealed class ChromePage(ChromeRouter router, CastNetwork network, string tabId, Action<string> sendToPage)
    : IPageLine,
        ICastDialog
{
    private readonly ConcurrentBag<string?> joined = [];
    private volatile DialogRequest? asked;
    private volatile string? sessionId;
    private volatile TaskCompletionSource? ending;

    public bool IsAsking => asked is not null;

    public IReadOnlyList<string> Devices => asked is { } request ? router.DevicesFor(request.Source) : [];

    public string? CastingTo =>
        network
            .Devices.FirstOrDefault(device => sessionId is not null && device.State.App?.SessionId == sessionId)
            ?.Name;

    public void Receive(string json)
    {
        var report = CastJson.Parse(json)!;
        var (isHeard, envelope) = (report.ContainsKey("heard"), CastJson.Parse(report.Text("data")));
        var type = envelope.Text("type") ?? report.Text("heard") ?? report.Text("call");
        var hop = isHeard
            ? new Hop(Boundary.BrowserToPage, "browser", "page")
            : new(Boundary.PageToBrowser, "page", "browser");
        if (type is "new_session" or "close" or "terminate")
            joined.Add(sessionId = envelope.Object("message").Text("sessionId"));
        if (isHeard && type is "close" or "terminate")
            ending?.TrySetResult();
        var sources = type == "start" ? report.Array("urls")!.Select(url => CastSource.Parse($"{url}")) : [];
        if (sources.FirstOrDefault(each => each is not null) is { } source)
            Open(new(report.Number("id")!.Value, source));
        network.Dispatcher.Invoke(() =>
            network.Journal.Record(hop with { Type = type, Payload = report.Text("data") ?? json }, null)
        );
    }

    public bool HasJoined(string session) => joined.Contains(session);

    public void Pick(string deviceName)
    {
        if (asked is { } open)
            router.RequireJoinable(open.Source, deviceName);
        Close(request => router.ChooseAsync(tabId, request.Source, deviceName), refusal: null);
    }

    public void Dismiss() => Close(_ => Task.CompletedTask, "NotAllowedError");

    public void StopCasting()
    {
        var device = CastingTo
            ?? throw new ActionRefusedException(
                "The Cast dialog does not offer to stop, because this tab is not casting."
            );
        var ended = ending = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Close(StopAsync, "NotAllowedError");

        // As on the stand-in, the page hears that its session has ended before it hears that the dialog has closed.
        async Task StopAsync(DialogRequest request)
        {
            await router.StopAsync(device);
            if (CastingTo is null)
                await ended.Task;
        }
    }

    public void Dispose()
    {
        asked = null;
        ending?.TrySetResult();
    }

    private void Open(DialogRequest request)
    {
        if (IsAsking || router.DevicesFor(request.Source).Count == 0)
            Answer(request, IsAsking ? "OperationError" : "NotFoundError");
        else
            asked = request;
    }

    private void Close(Func<DialogRequest, Task> choice, string? refusal)
    {
        var request = Interlocked.Exchange(ref asked, null)
            ?? throw new ActionRefusedException("This Cast dialog has closed.");
        router.Begin(async () =>
        {
            await choice(request);
            Answer(request, refusal);
        });
    }

    private void Answer(DialogRequest request, string? refusal) =>
        sendToPage(new JsonObject { ["id"] = request.Id, ["refusal"] = refusal }.ToWire());

    private sealed record DialogRequest(double Id, CastSource Source);
}
