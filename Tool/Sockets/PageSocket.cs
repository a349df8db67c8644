namespace CastAcceptance.Tool;

/// <summary>
/// Joins one document to its browser's media router. Web/Join/line.ts is the other end, and adds the picker's messages
/// to the shim's.
/// </summary>
internal sealed class PageSocket(MediaRouter router, PageConnection page, TextSocket socket)
{
    private const int MaxIdLength = 64;

    private string? shownPicker;

    private CastDialog? Dialog => router.Dialogs.Find(dialog => dialog.Page == page);

    public static async Task ServeAsync(HttpContext context, ServedNetwork network)
    {
        var (browser, tab) = (context.Request.Query["browser"].ToString(), context.Request.Query["tab"].ToString());
        ApiException.Require(
            browser.Length is > 0 and <= MaxIdLength && tab.Length is > 0 and <= MaxIdLength,
            $"\"browser\" and \"tab\" have 1 to {MaxIdLength} characters."
        );

        using var socket = await TextSocket.AcceptAsync(context, network.Closed);
        var router = network.Browsers.Enter(browser);
        var page = router.OpenPage(new(tab, context.Request.Headers.Origin.ToString()), socket.Send);
        var line = new PageSocket(router, page, socket);
        network.Cast.Changed += line.UpdatePicker;
        try
        {
            await socket.RunAsync(line.Receive);
        }
        finally
        {
            network.Cast.Changed -= line.UpdatePicker;
            page.Dispose();
            network.Browsers.Leave(router);
        }
    }

    private void Receive(string json)
    {
        var message = CastJson.Parse(json);
        if (message.Text("picker") is { } choice)
            router.Network.Dispatcher.Invoke(() => Choose(choice, message.Text("device") ?? ""));
        else
            page.Receive(json);
    }

    // The viewer chose from what was shown a moment ago. If that has changed, the picker stays open with the new list.
    private void Choose(string choice, string device)
    {
        if (Dialog is not { } dialog)
            return;
        if (choice == "pick" && dialog.Devices.Contains(device))
            dialog.Pick(device);
        else if (choice == "stop" && dialog.CastingTo is not null)
            dialog.StopCasting();
        else if (choice == "dismiss")
            dialog.Dismiss();
    }

    private void UpdatePicker() =>
        router.Network.Dispatcher.Read(() =>
        {
            var picker = Dialog is { } dialog
                ? JsonSerializer.Serialize(
                    new
                    {
                        @event = "picker",
                        devices = dialog.Devices,
                        castingTo = dialog.CastingTo,
                    }
                )
                : null;
            if (picker != shownPicker)
                socket.Send(picker ?? """{"event":"pickerClosed"}""");
            return shownPicker = picker;
        });
}
