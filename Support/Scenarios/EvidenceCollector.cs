namespace CastAcceptance.Support;

/// <summary>Gathers what the report shows of a failed scenario.</summary>
internal sealed class EvidenceCollector(
    ScenarioBrowser browser,
    Viewers viewers,
    HostedReceivers receivers,
    ScenarioStubs stubs,
    DeviceList devices,
    Secrets secrets
)
{
    private PageSecrets PageSecrets =>
        new(
            browser.Session,
            [.. viewers.Pages.Select(page => page.Tab), .. receivers.All.Select(page => page.Tab).OfType<Tab>()],
            secrets
        );

    /// <summary>Call this before a failure is put into words.</summary>
    public Task LearnSecretsAsync() =>
        PageSecrets.LearnAsync(
            viewers.UserContexts,
            [
                .. devices.Network.Journal.Entries.Select(entry => entry.Payload),
                .. viewers.Log.Lines,
                .. receivers.All.SelectMany(page => page.Log.Lines),
            ]
        );

    public async Task<ScenarioEvidence> CollectAsync()
    {
        await LearnSecretsAsync();
        await PageSecrets.ConcealAsync();
        var shots = await Task.WhenAll(
            viewers
                .Pages.Select(page => page.Tab.TryScreenshotAsync($"The {page.Label}"))
                .Concat(receivers.All.Select(page => page.PhotographAsync()))
        );
        var receiverLines = receivers.All.SelectMany(page => page.Log.Lines.Select(line => $"[{page.Label}] {line}"));
        return new(
            [.. shots.OfType<Screenshot>()],
            [.. viewers.Log.Lines.Concat(receiverLines)],
            [.. stubs.Server.Requests.TakeLast(200).Select(request => request.ToString())],
            ScenarioTimeline.Of(devices.Network.Journal)
        )
        {
            Url = viewers.Pages.FirstOrDefault(page => page.Navigation.HasOpened)?.Tab.Top?.Url,
        };
    }
}
