using System.Collections.Concurrent;
using CastAcceptance.FakeCast;
using OpenQA.Selenium.BiDi.Script;

namespace CastAcceptance.Support;

/// <summary>A receiver page, in a user context of its own in the scenario's browser.</summary>
/// <param name="scenario">Whose browser and stubs it uses.</param>
/// <param name="label">What messages call it, such as <c>receiver on "Kitchen TV"</c>.</param>
/// <param name="peer">Where its socket leads.</param>
internal sealed class ReceiverTab(CastScenario scenario, string label, IIpcPeer peer)
{
    private readonly ConcurrentDictionary<Frame, BridgedSocket> sockets = new();
    private readonly TaskCompletionSource created = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Tab? tab;
    private string? profile;
    private PreloadScript? script;
    private Screenshot? lastPicture;

    public CastScenario Scenario => scenario;

    public string Label => label;

    public IIpcPeer Peer => peer;

    public PageLog Log { get; } = new(scenario.Network.Journal);

    /// <summary>Null before the page opens, and after it has closed.</summary>
    public Tab? Tab => tab;

    private BiDiSession Session => scenario.Browser.Session;

    /// <summary>Returns why the page could not be opened, or null once its document has arrived or is no longer wanted.</summary>
    public async Task<string?> OpenAsync(Uri url, Task over)
    {
        Tab opened;
        try
        {
            tab = opened = await CreateAsync(url);
        }
        finally
        {
            created.SetResult();
        }

        if (await opened.NavigateAsync(url.AbsoluteUri, scenario.Waiter.PageLoadLimit) is { } refusal) return refusal;
        while (scenario.Waiter.Changes.Next is var changed && !over.IsCompleted)
        {
            if (opened.Top is { } top) return (await opened.AskAsync<PageLoader.Progress>(top, "load"))?.Problem;
            await Task.WhenAny(changed, over);
        }

        return null;
    }

    public async Task<Screenshot?> PhotographAsync() =>
        (tab is { } open ? await EvidenceCollector.PhotographAsync($"The {label}", open) : null) ?? lastPicture;

    /// <param name="keepPicture">Whether a later failure may want to show the page as it was.</param>
    public async Task CloseAsync(bool keepPicture)
    {
        await created.Task;
        if (keepPicture) lastPicture = await PhotographAsync();
        tab = null;
        if (Interlocked.Exchange(ref profile, null) is not { } closing) return;

        Session.Documents.WireMessage -= Hear;
        Session.Documents.Closed -= Forget;
        Session.Logged -= Keep;
        foreach (var socket in sockets.Values) socket.Document.Close();
        await Session.RemoveScriptAsync(script);
        await Session.RemoveProfileAsync(closing);
    }

    private async Task<Tab> CreateAsync(Uri url)
    {
        scenario.Stubs.ShareHost(url.Host);
        var made = profile = await Session.CreateProfileAsync();
        Session.Documents.WireMessage += Hear;
        Session.Documents.Closed += Forget;
        Session.Logged += Keep;
        scenario.Bridge.AddReceiver(made, () => sockets.Values.Select(socket => socket.Document));
        script = await Session.AddScriptAsync(made, BridgedSocket.PreloadScript);
        await Task.WhenAll(scenario.Run.ReceiverSdk.Hosts.Select(scenario.Browser.Wire.InterceptAsync));
        return await Tab.OpenAsync(Session, made);
    }

    private void Hear(Frame frame, string message)
    {
        if (frame.Profile == profile && message.StartsWith(BridgedSocket.Prefix, StringComparison.Ordinal))
            sockets.GetOrAdd(frame, _ => new(Session, frame, peer)).Hear(message[BridgedSocket.Prefix.Length..]);
    }

    private void Forget(Frame frame)
    {
        if (sockets.TryRemove(frame, out var socket)) socket.DocumentClosed();
    }

    private void Keep(PageLogEntry entry)
    {
        if (entry.Profile != profile) return;
        Log.Add(entry);
        scenario.Waiter.Changes.Raise();
    }
}
