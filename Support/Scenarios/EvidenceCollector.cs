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
    public async Task<ScenarioEvidence> CollectAsync()
    {
        await CookieSecrets.LearnAsync(browser.Session, viewers.UserContexts, secrets);
        var shots = await Task.WhenAll(
            viewers
                .Pages.Select(page => page.Tab.TryScreenshotAsync($"The {page.Label}"))
                .Concat(receivers.All.Select(page => page.PhotographAsync()))
        );
        var receiverLines = receivers.All.SelectMany(page => page.Log.Lines.Select(line => $"[{page.Label}] {line}"));
        return new(
            [.. shots.OfType<Screenshot>()],
            [.. viewers.Log.Lines.Concat(receiverLines).Select(line => secrets.Hide(line))],
            [.. stubs.Server.Requests.TakeLast(200).Select(request => secrets.Hide(request.ToString()))],
            ScenarioTimeline.Of(devices.Network.Journal, secrets)
        )
        {
            Url = secrets.Hide(viewers.Pages.FirstOrDefault(page => page.Navigation.HasOpened)?.Tab.Top?.Url),
        };
    }
}
