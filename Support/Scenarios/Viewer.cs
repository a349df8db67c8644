using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>One person's browser profile: their tabs, and their Cast dialog.</summary>
internal sealed class Viewer(CastScenario scenario, string name)
{
    private readonly List<PlayerPage> pages = [];
    private MediaRouter? router;
    private bool hasCookies;

    /// <summary>The user context. Null until a tab is open.</summary>
    public string? Profile { get; private set; }

    public IReadOnlyList<PlayerPage> Pages => pages;

    /// <summary>The tab that the viewer is looking at.</summary>
    public PlayerPage? Current { get; set; }

    public bool HasClickedFirst { get; set; }

    public PlayerPage Page => Current ?? throw NotOpened();

    public MediaRouter Router => router ?? throw NotOpened();

    public BrowserDialog Dialog => new(Router, scenario.Waiter);

    public async Task<PlayerPage> PageAsync() => Current ?? await NewTabAsync();

    public async Task<PlayerPage> NewTabAsync()
    {
        if (Profile is null)
        {
            Profile = await scenario.Browser.Session.CreateProfileAsync();
            router = scenario.Bridge.AddRouter(name == "viewer" ? "browser" : $"{name}'s browser", Profile);
        }

        return Add(await Tab.OpenAsync(scenario.Browser.Session, Profile));
    }

    /// <summary>Takes over a tab that a user's own driver opened.</summary>
    public void Adopt(Tab tab)
    {
        router = scenario.Bridge.AddRouter("browser", profile: null);
        Profile = BiDiSession.DefaultProfile;
        Add(tab);
    }

    /// <summary>Gives the viewer the profile's cookies, before their first visit.</summary>
    public async Task SetCookiesAsync(Tab tab)
    {
        if (hasCookies || scenario.Profile.Url is not { } url) return;
        hasCookies = true;
        foreach (var (cookie, value) in scenario.Profile.Cookies) await tab.SetCookieAsync(Profile!, new(url), cookie, value);
    }

    public async Task CloseTabAsync()
    {
        var closing = Page;
        pages.Remove(closing);
        Current = pages.LastOrDefault();
        await closing.Tab.CloseAsync();
    }

    private InvalidOperationException NotOpened() => new($"The {name} has no page yet. Begin with: When the {name} opens the player");

    private PlayerPage Add(Tab tab)
    {
        var label = (name == "viewer" ? "page" : $"{name}'s page") + (pages.Count > 0 ? $" in tab {pages.Count + 1}" : "");
        pages.Add(Current = new PlayerPage(scenario, this, tab, label));
        return Current;
    }
}
