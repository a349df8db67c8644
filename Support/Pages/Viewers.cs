namespace CastAcceptance.Support;

/// <summary>A scenario's two viewers.</summary>
internal sealed class Viewers(PageFactory factory)
{
    public CastViewer First { get; } = new(new(ViewerTabs.FirstViewer, factory));

    public CastViewer Second { get; } = new(new(ViewerTabs.SecondViewer, factory));

    public IEnumerable<PlayerPage> Pages => First.Tabs.All.Concat(Second.Tabs.All);

    public IEnumerable<string> UserContexts => new[] { First.Tabs.ContextId, Second.Tabs.ContextId }.OfType<string>();
}
