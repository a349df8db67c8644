namespace CastAcceptance.Support;

/// <summary>
/// Learns the secrets that a scenario's pages hold or have sent. A page may log them, show them or send them to the TV,
/// and all of that ends up in the evidence.
/// </summary>
internal sealed class PageSecrets(AutomationSession session, IReadOnlyList<Tab> tabs, Secrets secrets)
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(5);

    /// <param name="userContexts">Whose cookies to read.</param>
    /// <param name="texts">Messages and log lines.</param>
    public Task LearnAsync(IEnumerable<string> userContexts, IEnumerable<string?> texts)
    {
        foreach (var text in texts)
            secrets.Learn(text);
        return AwaitBrieflyAsync([
            .. userContexts.Select(async id =>
                new SiteData(await session.ReadCookiesAsync(id), []).AddSecretsTo(secrets)
            ),
            .. tabs.Select(async tab =>
                new SiteData([], await tab.GatherAsync<StoredItem>("stored")).AddSecretsTo(secrets)
            ),
        ]);
    }

    /// <summary>Blots out the words on the pages that are secrets, for a screenshot.</summary>
    public Task ConcealAsync() =>
        AwaitBrieflyAsync(tabs.SelectMany(tab => tab.Frames.Select(frame => ConcealAsync(tab, frame))));

    // A page that hangs, or a browser that has gone, cannot be asked. The patterns in Secrets still apply.
    private static async Task AwaitBrieflyAsync(IEnumerable<Task> questions) =>
        await Task.WhenAll(questions).WaitAsync(Limit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    // A frame is told only the secrets that it shows itself.
    private async Task ConcealAsync(Tab tab, Frame frame)
    {
        var shown = await tab.QueryAsync<string[]>(frame, "texts") ?? [];
        if (shown.Where(text => secrets.Hide(text) != text).ToList() is [_, ..] secret)
            await tab.QueryAsync<object>(frame, "conceal", secret);
    }
}
