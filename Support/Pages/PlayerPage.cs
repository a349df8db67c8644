namespace CastAcceptance.Support;

/// <summary>The player in one tab, as its parts. Its checks are in Checks/, by subject.</summary>
internal sealed class PlayerPage
{
    public PlayerPage(Tab tab, string label, UserContext context, PageFactory shared)
    {
        (Tab, Label, Player, Devices) = (tab, label, shared.Player, shared.Devices);
        (Waiter, Tolerance) = (shared.Waiter, shared.Tolerance);
        var loader = new PageLoader(tab, Waiter, Devices.Network);
        Pointer = new(tab, Waiter);
        Expect = new(label, Waiter, Devices, shared.Action);
        Controls = new(tab, Pointer, Player, Waiter, shared.Action);
        Clock = new(tab, label, Devices.Network.Journal, Waiter, Tolerance);
        Video = new(tab, Controls, Clock, Expect, Player, Devices.Traffic, Waiter);
        Navigation = new(tab, loader, Pointer, context, Player, Waiter, shared.Opening);
        Casting = new(tab, Controls, Video, loader, context, Player, Devices, Waiter);
    }

    /// <summary>What messages call it, such as "page" or "second viewer's page".</summary>
    public string Label { get; }
    public Tab Tab { get; }
    public PlayerUnderTest Player { get; }
    public DeviceList Devices { get; }
    public Waiter Waiter { get; }
    public Tolerance Tolerance { get; }
    public Pointer Pointer { get; }
    public PageNavigation Navigation { get; }
    public PageControls Controls { get; }
    public LocalVideo Video { get; }
    public PageCasting Casting { get; }
    public PageClock Clock { get; }
    public PageExpectations Expect { get; }
    public Barriers Barriers => new(Tab, Video, Player);
    public PageProgrammes Programmes => new(Tab, Controls, Video, Expect, Player, Devices, Waiter, Tolerance);
    public PageChoices Choices => new(Tab, Pointer, Controls, Video, Player, Waiter);

    /// <summary>Of every viewer's page in the scenario.</summary>
    public PageLog Log => new(Waiter.Events, each => each.Source == EventSource.Page);
}
