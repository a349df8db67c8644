namespace CastAcceptance.Support;

/// <summary>What senders have said to a device.</summary>
internal static class MessageChecks
{
    /// <summary>Counts what senders sent, with what a fault held or dropped on the way.</summary>
    public static Task ShouldHaveReceivedAsync(this DeviceHandle tv, int count, string type) =>
        ShouldCountAsync(tv, count, type, () => tv.Requests(type).Count());

    public static Task ShouldHaveArrivedAsync(this DeviceHandle tv, int count, string type) =>
        ShouldCountAsync(tv, count, type, () =>
            tv.Delivered.Count(entry => type.Equals(entry.Type, StringComparison.OrdinalIgnoreCase))
        );

    public static Task ShouldGetAsync(this DeviceHandle tv, string channel, string words)
    {
        IEnumerable<string?> Texts() =>
            tv.Delivered.Where(entry => entry.Namespace == channel).Select(entry => entry.Payload);
        return tv.ShouldAsync(
            $"got no such message on {channel}",
            $"A message containing \"{words}\"",
            _ => Texts().Any(text => text?.Contains(words) == true),
            describe: _ => $"On that channel: {string.Join(", ", Texts().TakeLast(5).DefaultIfEmpty("nothing"))}"
        );
    }

    private static Task<DeviceState> ShouldCountAsync(DeviceHandle tv, int count, string type, Func<int> requests) =>
        tv.ShouldAsync(
            $"did not get {count} of {type}",
            $"{type} requests: {count}",
            _ => requests() == count,
            describe: _ => $"{type} requests: {requests()}",
            givesUp: _ => requests() > count
        );
}
