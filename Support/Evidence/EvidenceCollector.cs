using OpenQA.Selenium.BiDi;

namespace CastAcceptance.Support;

internal static class EvidenceCollector
{
    private static readonly TimeSpan ScreenshotLimit = TimeSpan.FromSeconds(10);

    public static async Task<ScenarioEvidence> CollectAsync(CastScenario scenario)
    {
        var secrets = scenario.Run.Secrets;
        await CookieSecrets.LearnAsync(scenario);
        var receivers = scenario.Receivers.All;
        var shots = await Task.WhenAll(scenario.Pages.Select(page => PhotographAsync($"The {page.Label}", page.Tab)).Concat(receivers.Select(page => page.PhotographAsync())));
        return new(
            [.. shots.OfType<Screenshot>()],
            [.. scenario.Log.Lines.Concat(receivers.SelectMany(page => page.Log.Lines.Select(line => $"[{page.Label}] {line}"))).Select(line => secrets.Hide(line))],
            [.. scenario.Stubs.Requests.TakeLast(200).Select(request => secrets.Hide(request.ToString()))],
            ScenarioTimeline.Of(scenario.Network.Journal, secrets))
        {
            Url = secrets.Hide(scenario.Pages.Select(page => page.Tab.Top?.Url).FirstOrDefault(url => url?.StartsWith("http", StringComparison.Ordinal) == true)),
        };
    }

    // A page that hangs or has crashed gives no picture. The rest of the evidence still counts.
    public static async Task<Screenshot?> PhotographAsync(string title, Tab tab)
    {
        try
        {
            return new(title, await tab.ScreenshotAsync().WaitAsync(ScreenshotLimit));
        }
        catch (Exception error) when (error is BiDiException or BrowserLostException or TimeoutException or OperationCanceledException)
        {
            return null;
        }
    }
}
