namespace CastAcceptance.Support;

/// <summary>The browser's Cast dialog, which opens a moment after the page asks for it.</summary>
internal sealed class BrowserDialog(IMediaRouter router, Waiter waiter)
{
    public async Task PickAsync(string device) =>
        (await waiter.PrepareAsync(Open($"offer \"{device}\"", dialog => dialog.Devices.Contains(device))))!.Pick(
            device
        );

    public async Task DismissAsync() => (await waiter.PrepareAsync(Open("open", _ => true)))!.Dismiss();

    public Task ShouldOfferAsync(IReadOnlyList<string> devices) =>
        waiter.CheckAsync(
            Open($"offer exactly {Words.List(devices)}", dialog =>
                dialog.Devices.Order().SequenceEqual(devices.Order())
            )
        );

    public Task ShouldOfferToStopAsync() => waiter.CheckAsync(OffersToStop());

    public Expectation<ICastDialog?> OffersToStop() =>
        Open("offer to stop casting", dialog => dialog.CastingTo is not null);

    private Expectation<ICastDialog?> Open(string what, Func<ICastDialog, bool> holds) =>
        new($"The Cast dialog did not {what}", $"It should {what}")
        {
            Look = () => Task.FromResult(router.Dialog),
            Holds = dialog => dialog is not null && holds(dialog),
            Describe = dialog =>
                dialog is null
                    ? "no dialog is open"
                    : $"it offers "
                        + $"{Words.List(dialog.Devices)}{(dialog.CastingTo is null ? "" : ", and to stop casting")}",
            Advise = dialog =>
                dialog is null ? "Check that the Cast button calls requestSession() while it handles the click." : null,
        };
}
