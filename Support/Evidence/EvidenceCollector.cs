namespace CastAcceptance.Support;

/// <summary>Takes a scenario's last pictures, and learns the secrets that its pages hold, since those end up in the evidence.</summary>
internal sealed class EvidenceCollector(
    ScenarioBrowser browser,
    Photographer photographer,
    PlayerUnderTest player,
    EventStream events,
    Secrets secrets
)
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(5);

    private readonly HashSet<string> learned = [];
    private bool isClosed;

    /// <summary>Call this before a failure is put into words.</summary>
    public async Task LearnSecretsAsync()
    {
        var texts = events.Where(each => each.Kind is EventKind.Message or EventKind.Log or EventKind.Exception);
        foreach (var text in texts.Select(each => each.Kind == EventKind.Message ? each.Detail : each.Text))
            secrets.Learn(text is not null && learned.Add(text) ? text : null);
        var questions = browser.Pages.All.Select(async page =>
        {
            new SiteData(await browser.Session.ReadCookiesAsync(page.UserContext), []).AddSecretsTo(secrets);
            new SiteData([], await page.Tab.GatherAsync<StoredItem>("stored")).AddSecretsTo(secrets);
        });

        // A page that hangs, or a browser that has gone, cannot be asked. The patterns in Secrets still apply.
        await Task.WhenAll(questions).WaitAsync(Limit).IgnoringFailure();
    }

    /// <summary>Makes the events fit for a trace, while the browser is still there.</summary>
    public async Task CloseTraceAsync()
    {
        if (isClosed)
            return;
        isClosed = true;
        await photographer.TakeLastAsync();
        await BlotAsync();
    }

    public async Task<ScenarioEvidence> CollectAsync()
    {
        foreach (var page in browser.Pages.All)
            await photographer.TakeScreenshotAsync(page);
        await (isClosed ? BlotAsync() : CloseTraceAsync());
        var url = browser
            .Pages.Viewers.Select(tab => tab.Top?.Url)
            .FirstOrDefault(url => WebOrigin.AddressIn(url) is not null);
        return ScenarioEvidence.Of(events.All) with { Url = url };
    }

    // What a login types may be too short to count as a secret in a text.
    private async Task BlotAsync()
    {
        await LearnSecretsAsync();
        var typed = player.Profile.Login?.Steps.Select(step => step.Text).OfType<string>().Except([""]).ToList() ?? [];
        var judged = new ConcurrentDictionary<string, bool>();
        await photographer.BlotAsync(text =>
            judged.GetOrAdd(text, _ => typed.Exists(text.Contains) || secrets.Hide(text) != text)
        );
    }
}
