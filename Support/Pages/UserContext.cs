namespace CastAcceptance.Support;

/// <summary>One viewer's part of the browser: storage and cookies of their own, and their Cast dialog.</summary>
internal sealed class UserContext(AutomationSession session, string id, IMediaRouter router, Waiter waiter)
{
    private bool hasCookies;

    public string Id => id;

    public IMediaRouter Router => router;

    public BrowserDialog Dialog { get; } = new(router, waiter);

    /// <summary>Whether the viewer has been past the profile's clickFirst, which the page may remember.</summary>
    public bool HasClickedFirst { get; set; }

    /// <summary>Gives the viewer the profile's cookies, before their first visit.</summary>
    public async Task SetCookiesAsync(PlayerProfile profile)
    {
        if (hasCookies)
            return;
        hasCookies = true;
        await Task.WhenAll(profile.Stored.Cookies.Where(cookie => !cookie.HasExpired).Select(AddAsync));
        if (!Uri.TryCreate(profile.Url, UriKind.Absolute, out var site))
            return;
        foreach (var (name, value) in profile.Cookies)
            await AddAsync(new(name, value, site.IdnHost) { IsSecure = site.Scheme == Uri.UriSchemeHttps });
    }

    public Task<IReadOnlyList<StoredCookie>> ReadCookiesAsync() => session.ReadCookiesAsync(id);

    private async Task AddAsync(StoredCookie cookie)
    {
        try
        {
            await session.RunAsync((browser, token) => browser.AddCookieAsync(id, cookie, token));
        }
        catch (RefusedCommandException error)
        {
            throw new SetupException($"The browser refused the cookie \"{cookie.Name}\" for {cookie.Domain}.", error);
        }
    }
}
