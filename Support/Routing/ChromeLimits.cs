namespace CastAcceptance.Support;

/// <summary>What a scenario may ask of its network that only the stand-in router can follow.</summary>
internal sealed class ChromeLimits(CastNetwork network)
{
    private static readonly string[] NewsForPages =
    [
        "getAvailability",
        "start",
        "reconnect",
        "v2_message",
        "app_message",
        "leave_session",
        "defaultRequest",
        "client_connect",
        "new_session",
        "availability",
        "rejected",
        "connection",
        "receiver_action",
        "update_session",
        "terminate",
    ];

    private readonly Dictionary<string, FakeChromecast> homes = [];

    private bool CatchesPageTraffic =>
        network.Faults.Rules.Any(rule =>
            rule.Filter.Boundary is Boundary.PageToBrowser or Boundary.BrowserToPage
            || NewsForPages.Contains(rule.Filter.Type)
        );

    private bool SkipsTimeout =>
        network.Clock.Now > TimeSpan.Zero
        && network.Faults.Rules.Any(rule =>
            rule is { Filter.Type: "LAUNCH", Matches: > 0, Effect: not FaultEffect.Refused }
        );

    /// <summary>The limit that the steps so far have met, if any. Ask after each step.</summary>
    public string? Met() =>
        CatchesPageTraffic ? "no fault can catch what passes between the page and the browser"
        : SkipsTimeout ? "its timeouts cannot be skipped"
        : network.Devices.Any(HasTakenOver) ? "it ends a page's session when the fake moves the stream"
        : null;

    private bool HasTakenOver(FakeChromecast device) =>
        device.State.App is { } app && !homes.TryAdd(app.SessionId, device) && homes[app.SessionId] != device;
}
