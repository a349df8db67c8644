namespace CastAcceptance.Support;

/// <summary>What the TV was doing when a check failed. One check fails in the same words for quite different bugs.</summary>
internal static partial class TvCondition
{
    /// <summary>One of <see cref="FailurePoint.TvStates"/>, or null if there is no session and none was lost.</summary>
    /// <param name="lastSeen">What the check saw.</param>
    public static string? Of(DeviceList devices, LatestAction action, string? lastSeen)
    {
        // A check that fails on seeing the home screen wanted an app, whoever ended that.
        var wantedApp = devices.All.Any(tv =>
            tv.State.App is null
            && tv.State.ToString() == lastSeen
            && tv.Delivered.Any(entry => entry.Namespace == CastNamespaces.Media)
        );
        if (wantedApp || HasPageEndedSessionUnasked(devices.Network.Journal, action))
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
    private static bool HasPageEndedSessionUnasked(Journal journal, LatestAction action)
    {
        var (isInSession, began, isOver, isLost) = (false, 0L, false, false);
        foreach (var entry in journal.Entries)
        {
            switch (entry)
            {
                case { Boundary: Boundary.BrowserToPage, Type: "new_session" }:
                    (isInSession, began, isOver, isLost) = (true, entry.Sequence, false, false);
                    break;
                case { Boundary: Boundary.BrowserToPage, Type: "close" or "terminate" }:
                    isInSession = false;
                    break;
                case { Boundary: Boundary.FromDevice, Type: "MEDIA_STATUS" or "LOAD_FAILED" }:
                    isOver |= ProgrammeIsOver().IsMatch(entry.Payload!);
                    break;
                case { Boundary: Boundary.PageToBrowser } when EndsSession(entry):
                    isLost |=
                        isInSession && !isOver && !action.StopPresses.Exists(at => at >= began && at < entry.Sequence);
                    break;
            }
        }

        return isLost;
    }

    private static bool EndsSession(JournalEntry entry) =>
        entry.Type is "leave_session" or "terminate"
        || (entry.Type == "v2_message" && CastJson.Parse(entry.Payload!).Object("message").Text("type") == "STOP");

    [GeneratedRegex(@"""(FINISHED|ERROR|LOAD_FAILED)""")]
    private static partial Regex ProgrammeIsOver();
}
