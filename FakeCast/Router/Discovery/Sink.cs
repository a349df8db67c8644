using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>A reachable device as the browser knows it, which is only from the device's messages.</summary>
internal sealed class Sink : IDisposable
{
    public static readonly TimeSpan RequestTimeout = TimeSpan.FromSeconds(5);

    private readonly MediaRouter router;

    // Null while the first answer for that app is awaited.
    private readonly Dictionary<string, bool?> apps = [];

    public Sink(MediaRouter router, FakeChromecast device)
    {
        this.router = router;
        Device = device;
        Channel = new DeviceChannel(router, device, Receive, () => router.Lose(this));
        Channel.Request(new() { ["type"] = "GET_STATUS" }, RequestTimeout, _ => { });
    }

    public FakeChromecast Device { get; }

    public DeviceChannel Channel { get; }

    public BrowserSession? Session { get; private set; }

    /// <summary>Null until the device has said.</summary>
    public bool? Suits(CastSource source) =>
        Device.Capabilities.HasFlag(source.Capabilities) ? apps.GetValueOrDefault(source.AppId) : false;

    public void AskAbout(string appId)
    {
        apps.TryAdd(appId, null);
        Channel.Request(
            new() { ["type"] = "GET_APP_AVAILABILITY", ["appId"] = new JsonArray(appId) },
            RequestTimeout,
            answer =>
            {
                // A real answer is taken in with the device's other messages, so that it counts however late it comes.
                if (answer.Object("availability") is not null)
                    return;
                apps[appId] ??= false;
                router.Availability.Report();
            }
        );
    }

    public void Dispose()
    {
        EndSession();
        Channel.Dispose();
    }

    private void Receive(CastMessage message, JsonObject? body)
    {
        if (message.SourceId == Session?.App.TransportId)
            Session.Receive(message, body);
        else if (message.Namespace == CastNamespaces.Receiver && body.Text("type") == "RECEIVER_STATUS")
            Follow(RunningApp.From(body.Object("status")));
        else if (message.Namespace == CastNamespaces.Receiver && body.Object("availability") is { } availability)
            Learn(availability);
    }

    private void Learn(JsonObject availability)
    {
        foreach (var (appId, answer) in availability)
            apps[appId] = answer.AsText() == "APP_AVAILABLE";
        router.Availability.Report();
    }

    private void Follow(RunningApp? app)
    {
        if (app is not null && app.SessionId == Session?.App.SessionId)
        {
            Session.Update(app);
            return;
        }

        EndSession();
        Session = app is null ? null : new BrowserSession(router, this, app);
        router.Availability.RevealTransfers();
    }

    private void EndSession()
    {
        Session?.End();
        Session = null;
    }
}
