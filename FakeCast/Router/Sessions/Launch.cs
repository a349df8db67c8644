namespace CastAcceptance.FakeCast;

/// <summary>What follows when a viewer picks a device.</summary>
internal sealed class Launch(MediaRouter router, PresentationCall call, FakeChromecast device)
{
    // Looked up at each step, because the device can be lost between them.
    private Sink? Sink => router.Sinks.FirstOrDefault(sink => sink.Device == device);

    public void Start()
    {
        if (router.Sessions.FirstOrDefault(session => session.LaunchedBy == call.Page.Identity) is { } earlier)
            earlier.StopFromBrowser(then: Request);
        else
            Request();
    }

    private void Request()
    {
        // Posted, so that the status which answers has been taken in first.
        void Answered(JsonObject? answer) => router.Network.Dispatcher.Post(() => Finish(answer));
        if (Sink is { } sink)
            sink.Channel.Request(call.Source.LaunchRequest(call.Language), call.Source.LaunchTimeout, Answered);
        else
            Finish(null);
    }

    private void Finish(JsonObject? answer)
    {
        var isStatus = answer.Text("type") == "RECEIVER_STATUS";
        if (isStatus && Sink?.Session is { } session && session.App.Is(call.Source.AppId))
        {
            session.NoteLaunch(call.Page.Identity);
            session.Admit(call, $"mr_{router.NewId()}", launched: true);
            return;
        }

        var reason = answer is null
            ? "it did not answer in time, or was lost"
            : answer.Text("reason") ?? "it runs another app";
        call.Reject("UnknownError", $"Launching {call.Source.AppId} on \"{device.Name}\" failed: {reason}.");
    }
}
