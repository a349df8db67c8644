namespace CastAcceptance.FakeCast;

/// <summary>The browser's device picker, which a page opens by requesting a session. Thread-safe.</summary>
internal sealed class CastDialog(MediaRouter router, PresentationCall call) : ICastDialog
{
    /// <summary>The names of the devices that can run the page's app, as of now.</summary>
    public IReadOnlyList<string> Devices =>
        router.Network.Dispatcher.Read(() => router.DevicesFor(call.Source).Select(device => device.Name).ToArray());

    /// <summary>The name of the device that this tab is casting to, or null if it is not casting.</summary>
    public string? CastingTo =>
        router.Network.Dispatcher.Read(() => router.SessionOf(Page.Identity.TabId)?.Sink.Device.Name);

    internal PageConnection Page => call.Page;

    /// <summary>Launches the page's app on a device, after stopping any session that the page launched before.</summary>
    public void Pick(string deviceName) => CloseAfter(() => router.Launch(call, deviceName));

    public void Dismiss() => CloseAfter(Cancel);

    public void StopCasting() =>
        CloseAfter(() =>
        {
            var session = router.SessionOf(Page.Identity.TabId)
                ?? throw new ActionRefusedException(
                    "The Cast dialog does not offer to stop, because this tab is not casting."
                );
            session.StopFromBrowser();
            router.Network.Dispatcher.PostLast(Cancel);
        });

    private void Cancel()
    {
        if (Devices.Count == 0)
            call.Reject("NotFoundError", "No devices are left.");
        else
            call.Reject("NotAllowedError", "The dialog was closed.");
    }

    private void CloseAfter(Action choice) =>
        router.Network.Dispatcher.Invoke(() =>
        {
            if (!router.Dialogs.Contains(this))
            {
                throw new ActionRefusedException(
                    "This Cast dialog has closed. Press the page's Cast button to open another."
                );
            }
            choice();
            router.Dialogs.Remove(this);
        });
}
