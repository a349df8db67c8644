namespace CastAcceptance.Browsing.Browsers;

/// <summary>Opens tabs that each have a new user context. Starting a tab's process is slow, so one can be kept ready.</summary>
internal sealed class CleanTabs(AutomationSession session)
{
    private Task<(string UserContext, Tab Tab)>? spare;

    public void OpenAhead() => spare = OpenAsync();

    public async Task StopOpeningAheadAsync()
    {
        if (Interlocked.Exchange(ref spare, null) is { } unused)
            await session.RemoveUserContextAsync((await unused).UserContext);
    }

    public async Task<(string UserContext, Tab Tab)> TakeAsync()
    {
        if (Interlocked.Exchange(ref spare, null) is not { } ready)
            return await OpenAsync();
        var taken = await ready;
        OpenAhead();
        return taken;
    }

    private async Task<(string, Tab)> OpenAsync()
    {
        var userContext = await session.CreateUserContextAsync();
        return (userContext, await Tab.OpenAsync(session, userContext));
    }
}
