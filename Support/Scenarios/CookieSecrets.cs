namespace CastAcceptance.Support;

/// <summary>A page may log its cookies, or send them to the TV, and both end up in the evidence.</summary>
internal static class CookieSecrets
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(5);

    public static async Task LearnAsync(AutomationSession session, IEnumerable<string> userContexts, Secrets secrets)
    {
        try
        {
            foreach (var userContext in userContexts)
            {
                var cookies = await session.ReadCookiesAsync(userContext).WaitAsync(Limit);
                foreach (var cookie in cookies.Where(each => each.Value.Length > 0))
                {
                    if (!secrets.AddStored(cookie.Value))
                        secrets.Add($"{cookie.Name}={cookie.Value}");
                }
            }
        }
        catch (Exception error)
            when (error
                    is RefusedCommandException
                        or BrowserLostException
                        or TimeoutException
                        or OperationCanceledException
            )
        {
            // A browser that has gone cannot be asked. The patterns in Secrets still apply.
        }
    }
}
