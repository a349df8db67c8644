namespace CastAcceptance.Support;

/// <summary>One viewer's tabs.</summary>
internal sealed class ViewerTabs(string name, PageFactory factory)
{
    public const string FirstViewer = "viewer";
    public const string SecondViewer = "second viewer";

    private volatile ImmutableList<PlayerPage> pages = [];
    private volatile UserContext? context;

    public IReadOnlyList<PlayerPage> All => pages;

    /// <summary>Null until a tab has opened.</summary>
    public string? ContextId => context?.Id;

    public UserContext Context => context ?? throw NotOpened();

    public PlayerPage? Newest => pages.LastOrDefault();

    /// <summary>The tab that the viewer is looking at, which is the newest.</summary>
    public PlayerPage Current => Newest ?? throw NotOpened();

    private string RouterName => name == FirstViewer ? "browser" : $"{name}'s browser";

    private string NextLabel =>
        (name == FirstViewer ? "page" : $"{name}'s page") + (pages.IsEmpty ? "" : $" in tab {pages.Count + 1}");

    public async Task<PlayerPage> CurrentOrNewAsync() => Newest ?? await NewAsync();

    public async Task<PlayerPage> NewAsync()
    {
        var (own, tab) = context is { } known
            ? (known, await factory.NewTabAsync(known))
            : await factory.NewViewerAsync(RouterName);
        context = own;
        pages = pages.Add(factory.PageIn(tab, own, NextLabel));
        return Current;
    }

    /// <summary>Takes over a tab that a user's own driver opened.</summary>
    public void Adopt(Tab tab)
    {
        context = factory.DefaultContext(RouterName);
        pages = pages.Add(factory.PageIn(tab, context, NextLabel));
    }

    public Task CloseCurrentAsync()
    {
        var closing = Current;
        pages = pages.Remove(closing);
        factory.Browser.Pages.Remove(closing.Tab);
        return closing.Tab.CloseAsync();
    }

    private WrongStepException NotOpened() =>
        new($"The {name} has no page yet. Begin with: When the {name} opens the player");
}
