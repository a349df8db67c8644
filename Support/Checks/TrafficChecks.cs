namespace CastAcceptance.Support;

/// <summary>Who talks to a device, and what they have said.</summary>
internal sealed class TrafficChecks(DeviceHandle tv)
{
    public Task ShouldHaveSendersAsync(int count) =>
        tv.ShouldAsync(
            tv.Expect($"did not have {count} connected", $"Senders: {count}", state => state.Senders.Count == count)
                .With(describe: state => $"Senders: {Words.List(state.Senders)}")
        );

    /// <summary>Counts what senders sent, with what a fault held or dropped on the way.</summary>
    public Task ShouldHaveReceivedAsync(int count, string type) =>
        ShouldCountAsync(count, type, () => tv.Requests(type));

    public Task ShouldHaveArrivedAsync(int count, string type) =>
        ShouldCountAsync(count, type, () =>
            tv.Delivered.Where(entry => type.Equals(entry.Type, StringComparison.OrdinalIgnoreCase))
        );

    public Task ShouldHearAsync(string channel, string words)
    {
        IEnumerable<string?> Heard() =>
            tv.Delivered.Where(entry => entry.Namespace == channel).Select(entry => entry.Payload);

        return tv.ShouldAsync(
            tv.Expect($"got no such message on {channel}", $"A message containing \"{words}\"", _ =>
                    Heard().Any(text => text?.Contains(words, StringComparison.Ordinal) == true)
                )
                .With(describe: _ =>
                    $"On that channel: {string.Join(", ", Heard().TakeLast(5).DefaultIfEmpty("nothing"))}"
                )
        );
    }

    private Task ShouldCountAsync(int count, string type, Func<IEnumerable<JournalEntry>> requests) =>
        tv.ShouldAsync(
            tv.Expect($"did not get {count} of {type}", $"{type} requests: {count}", _ => requests().Count() == count)
                .With(describe: _ => $"{type} requests: {requests().Count()}", givesUp: _ => requests().Count() > count)
        );
}
