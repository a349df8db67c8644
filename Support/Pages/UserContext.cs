using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>One viewer's part of the browser: storage and cookies of their own, and their Cast dialog.</summary>
internal sealed class UserContext(string id, MediaRouter router, Waiter waiter)
{
    private bool hasCookies;

    public string Id => id;

    public MediaRouter Router => router;

    public BrowserDialog Dialog { get; } = new(router, waiter);

    /// <summary>Whether the viewer has been past the profile's clickFirst, which the page may remember.</summary>
    public bool HasClickedFirst { get; set; }

    /// <summary>Gives the viewer the profile's cookies, before their first visit.</summary>
    public async Task SetCookiesAsync(Tab tab, PlayerProfile profile)
    {
        if (hasCookies || profile.Url is not { } url)
            return;
        hasCookies = true;
        foreach (var (cookie, value) in profile.Cookies)
            await tab.SetCookieAsync(id, new(url), cookie, value);
    }
}
