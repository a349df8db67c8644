namespace CastAcceptance.Support;

/// <summary>A scenario's two viewers, and what their pages have logged.</summary>
internal sealed class Viewers(PageFactory factory, DeviceList devices, PlayerUnderTest player)
{
    public CastViewer First { get; } = new(new(ViewerTabs.FirstViewer, factory), devices, player);

    public CastViewer Second { get; } = new(new(ViewerTabs.SecondViewer, factory), devices, player);

    public PageLog Log { get; } = new(devices.Network.Journal);

    public IEnumerable<PlayerPage> Pages => First.Tabs.All.Concat(Second.Tabs.All);

    public IEnumerable<string> UserContexts => new[] { First.Tabs.ContextId, Second.Tabs.ContextId }.OfType<string>();

    /// <summary>
    /// Keeps a line if it is from one of these viewers. A browser also has receiver pages, and those of earlier
    /// scenarios.
    /// </summary>
    public void Receive(PageLogEntry entry)
    {
        if (First.Tabs.ContextId == AutomationSession.DefaultUserContext || UserContexts.Contains(entry.UserContext))
            Log.Add(entry);
    }

    /// <summary>
    /// A number that changes with each Cast message and each download, or null while something is loading.
    /// </summary>
    public async Task<long?> ReadActivityAsync()
    {
        var counts = await Task.WhenAll(Pages.Select(page => page.Tab.CountDownloadsAsync()));
        return counts.Contains(null) || devices.All.Any(tv => tv.State.IsLoading && tv.Device.Player is not null)
            ? null
            : counts.Sum() + devices.Network.Journal.MessageCount;
    }
}
