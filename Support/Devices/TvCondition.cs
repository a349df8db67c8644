namespace CastAcceptance.Support;

/// <summary>What the TV was doing when a check failed. One check fails in the same words for quite different bugs.</summary>
internal static partial class TvCondition
{
    /// <summary>One of <see cref="FailurePoint.TvStates"/>, or null if there is no session and none was lost.</summary>
    /// <param name="devices">The scenario's.</param>
    /// <param name="lastSeen">What the check saw.</param>
    public static string? Of(DeviceList devices, string? lastSeen)
    {
        // A check that fails on seeing the home screen wanted an app, whoever ended that.
        var wantedApp = devices.All.Any(tv =>
            tv.State.App is null
            && tv.State.ToString() == lastSeen
            && tv.Delivered.Any(entry => entry.Namespace == CastNamespaces.Media)
        );
        if (wantedApp || HasPageEndedSessionUnasked(devices.Network.Journal))
            return FailurePoint.SessionLost;
        return devices.All.Select(tv => tv.State).FirstOrDefault(state => state.App is not null)?.PlayerState switch
        {
            null => null,
            PlayerState.Paused => "paused",
            PlayerState.Idle => "idle",
            _ => "playing",
        };
    }

    // A page may end its session when a step asks for that, and when the programme is over or has failed.
    private static bool HasPageEndedSessionUnasked(Journal journal)
    {
        var (isInSession, isAsked, isOver, isLost) = (false, false, false, false);
        foreach (var entry in journal.Entries)
        {
            switch (entry)
            {
                case { From: ScenarioTimeline.StepSource }:
                    isAsked |= EndsCasting().IsMatch(entry.Payload!);
                    break;
                case { Boundary: Boundary.BrowserToPage, Type: "new_session" }:
                    (isInSession, isAsked, isOver, isLost) = (true, false, false, false);
                    break;
                case { Boundary: Boundary.BrowserToPage, Type: "close" or "terminate" }:
                    isInSession = false;
                    break;
                case { Boundary: Boundary.FromDevice, Type: "MEDIA_STATUS" or "LOAD_FAILED" }:
                    isOver |= ProgrammeIsOver().IsMatch(entry.Payload!);
                    break;
                case { Boundary: Boundary.PageToBrowser } when EndsSession(entry):
                    isLost |= isInSession && !isAsked && !isOver;
                    break;
            }
        }

        return isLost;
    }

    private static bool EndsSession(JournalEntry entry) =>
        entry.Type is "leave_session" or "terminate"
        || (entry.Type == "v2_message" && CastJson.Parse(entry.Payload!).Object("message").Text("type") == "STOP");

    [GeneratedRegex(@"stops casting|disconnects|presses (the Cast button|"")")]
    private static partial Regex EndsCasting();

    [GeneratedRegex(@"""(FINISHED|ERROR|LOAD_FAILED)""")]
    private static partial Regex ProgrammeIsOver();
}
