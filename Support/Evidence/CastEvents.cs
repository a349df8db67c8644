namespace CastAcceptance.Support;

/// <summary>Appends a network's messages, and each change of a TV's state, to a stream.</summary>
internal sealed partial class CastEvents(CastNetwork network, EventStream events)
{
    private const int MostAlike = 3;

    private readonly Dictionary<FakeChromecast, string> states = [];

    private readonly Dictionary<int, int> shapes = [];

    /// <summary>How many entries have told something new. A receiver that reports its position all the time does not.</summary>
    public long News { get; private set; }

    public void Follow() => network.Journal.Added += Append;

    private static EventSource SourceOf(JournalEntry entry) =>
        entry switch
        {
            { Boundary: Boundary.FromDevice } => EventSource.Tv,
            { Boundary: Boundary.ToDevice } when !entry.From.EndsWith("browser", StringComparison.Ordinal) =>
                EventSource.Phone,
            _ => entry.Kind == JournalEntryKind.Message ? EventSource.Page : EventSource.Run,
        };

    [GeneratedRegex(@"[\d.]+")]
    private static partial Regex Numbers();

    private bool IsChatter(JournalEntry entry)
    {
        if (entry.Type == "LAUNCH")
            shapes.Clear();
        if (entry.Kind != JournalEntryKind.Message || network.Devices.All(tv => HostedPlayer.On(tv) is null))
            return false;
        var shape = HashCode.Combine(entry.Boundary, entry.Namespace, Numbers().Replace(entry.Payload ?? "", ""));
        return (shapes[shape] = shapes.GetValueOrDefault(shape) + 1) > MostAlike;
    }

    private void Append(JournalEntry entry)
    {
        var isChatter = IsChatter(entry);
        News += isChatter ? 0 : 1;
        if (entry.Kind != JournalEntryKind.Message)
        {
            var kind = entry.Kind == JournalEntryKind.Note ? EventKind.Note : EventKind.Problem;
            events.Add(new(kind, SourceOf(entry), entry.From, entry.Summary));
            return;
        }

        // The hops between page and browser repeat those to the device.
        var isNews =
            entry.Boundary is Boundary.ToDevice or Boundary.FromDevice
            && entry.Type is not ("CONNECT" or "GET_STATUS" or "GET_APP_AVAILABILITY")
            && !(
                isChatter
                && entry
                    is {
                        Boundary: Boundary.FromDevice,
                        Namespace: not (CastNamespaces.Media or CastNamespaces.Receiver)
                    }
            );
        var message = new TraceEvent(EventKind.Message, SourceOf(entry), entry.From, entry.Summary) { To = entry.To };
        events.Add(message with { Detail = entry.Payload, Data = entry, IsRoutine = !isNews && entry.Fault is null });
        if (
            entry.Boundary != Boundary.FromDevice
            || network.Devices.FirstOrDefault(each => each.Name == entry.Device) is not { } tv
        )
        {
            return;
        }

        // A hosted receiver's state follows its media element, which tells of its changes itself.
        if (HostedPlayer.On(tv) is null && $"{tv.State}" is var state && state != states.GetValueOrDefault(tv))
            events.Add(new(EventKind.TvState, EventSource.Tv, tv.Name, states[tv] = state) { Data = tv.State });
    }
}
