namespace CastAcceptance.Support;

/// <summary>Opens and reloads the player in a tab, and gets past what lies over it.</summary>
/// <param name="opening">Told each address before it opens.</param>
internal sealed class PageNavigation(
    Tab tab,
    PageLoader loader,
    Pointer pointer,
    UserContext context,
    PlayerUnderTest player,
    Waiter waiter,
    Action<Uri> opening
)
{
    private bool hasStorage;

    public bool HasOpened => tab.Top?.Url.StartsWith("http", StringComparison.Ordinal) == true;

    /// <summary>Opens the player's URL, or another that may be relative to it.</summary>
    public async Task OpenAsync(string? address = null)
    {
        await VisitAsync(address);
        await ClickFirstAsync();
    }

    /// <summary>The same, and presses nothing.</summary>
    public async Task VisitAsync(string? address = null)
    {
        var url = player.UrlOf(address);
        if (await TryVisitAsync(url) is { } problem)
            waiter.Fail($"The page at {url} could not be opened: {problem}.");
    }

    /// <summary>Returns null, or why the page could not be opened.</summary>
    public async Task<string?> TryVisitAsync(string url)
    {
        await context.SetCookiesAsync(player.Profile);
        await SetStorageAsync(url);
        opening(new(url));
        waiter.Events.Add(EventKind.Action, $"Opening {url}");
        return await loader.LoadAsync(limit => tab.NavigateAsync(url, limit));
    }

    /// <summary>A first visit waits for each. Later the page may remember the answer, so each is pressed only if it shows.</summary>
    public async Task ClickFirstAsync(bool onlyIfInTheWay = false)
    {
        var selectors = player.Profile.ClickFirst;
        pointer.InTheWay.Clear();
        if (context.HasClickedFirst)
        {
            pointer.InTheWay.AddRange(selectors);
        }
        else
        {
            foreach (var selector in selectors)
                await pointer.PressAsync("What the profile lists under clickFirst", selector);
        }

        context.HasClickedFirst = true;
        if (!onlyIfInTheWay)
            await pointer.ClearTheWayAsync();
    }

    public async Task ReloadAsync()
    {
        if (await loader.LoadAsync(tab.ReloadAsync) is { } problem)
            waiter.Fail($"The page could not be reloaded: {problem}.");

        // A poster starts the video, and a viewer whose page is rejoining its TV would leave it alone.
        await ClickFirstAsync(onlyIfInTheWay: player.Abilities.Autoplays && loader.HasFetchedSdk);
    }

    // Only a document can write to its origin's storage. What the page has written there since is left alone.
    private async Task SetStorageAsync(string url)
    {
        if (hasStorage || player.Profile.StoredItems.Reverse().ToList() is not [_, ..] items)
            return;
        hasStorage = true;
        var all = items.Select(item => item with { Origin = item.Origin ?? player.Profile.Url ?? url });
        await tab.RunFirstAsync(
            $$"""
            () => {
              for (const { origin, area, name, value } of {{JsonSerializer.Serialize(
                all,
                JsonSerializerOptions.Web
            )}}) {
                if (new URL(origin).origin === window.origin && window[area].getItem(name) === null) window[area].setItem(name, value);
              }
            }
            """
        );
    }
}
