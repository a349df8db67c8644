namespace CastAcceptance.Support;

/// <summary>Photographs a scenario's pages, and learns the secrets that they hold, since those end up in the evidence.</summary>
internal sealed class EvidenceCollector(ScenarioBrowser browser, OpenPages pages, EventStream events, Secrets secrets)
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(5);

    /// <summary>Call this before a failure is put into words.</summary>
    public Task LearnSecretsAsync()
    {
        var texts = events.Where(each => each.Kind is EventKind.Message or EventKind.Log or EventKind.Exception);
        foreach (var each in texts)
            secrets.Learn(each.Kind == EventKind.Message ? each.Detail : each.Text);
        return AwaitBrieflyAsync(
            pages.All.Select(async page =>
            {
                new SiteData(await browser.Session.ReadCookiesAsync(page.UserContext), []).AddSecretsTo(secrets);
                new SiteData([], await page.Tab.GatherAsync<StoredItem>("stored")).AddSecretsTo(secrets);
            })
        );
    }

    public async Task PhotographAsync(OpenPage page)
    {
        await AwaitBrieflyAsync(page.Tab.Frames.Select(frame => ConcealAsync(page.Tab, frame)));
        if (await page.Tab.TryScreenshotAsync($"The {page.Label}") is { } shot)
            events.Add(page.Event(EventKind.Picture, shot.Title) with { Png = shot.Png });
    }

    public async Task<ScenarioEvidence> CollectAsync()
    {
        await LearnSecretsAsync();
        foreach (var page in pages.All)
            await PhotographAsync(page);
        var url = pages.Viewers.Select(tab => tab.Top?.Url).FirstOrDefault(url => WebOrigin.AddressIn(url) is not null);
        return ScenarioEvidence.Of(events.All) with { Url = url };
    }

    // A page that hangs, or a browser that has gone, cannot be asked. The patterns in Secrets still apply.
    private static async Task AwaitBrieflyAsync(IEnumerable<Task> questions) =>
        await Task.WhenAll(questions).WaitAsync(Limit).IgnoringFailure();

    // A frame is told only the secrets that it shows itself.
    private async Task ConcealAsync(Tab tab, Frame frame)
    {
        var shown = await tab.QueryAsync<string[]>(frame, "texts") ?? [];
        if (shown.Where(text => secrets.Hide(text) != text).ToList() is [_, ..] secret)
            await tab.QueryAsync<object>(frame, "conceal", secret);
    }
}
