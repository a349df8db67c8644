using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Who talks to a device, and what they have said.</summary>
internal static class DeviceTrafficChecks
{
    public static Task ShouldHaveSendersAsync(this DeviceWatch tv, int count) => tv.ShouldAsync(
        tv.Expect($"did not have {count} connected", $"Senders: {count}", state => state.Senders.Count == count)
        .Describing(state => $"Senders: {Words.List(state.Senders)}"));

    public static Task ShouldHaveReceivedAsync(this DeviceWatch tv, int count, string type) => tv.ShouldAsync(
        tv.Expect($"did not get {count} of {type}", $"{type} requests: {count}", _ => tv.Requests(type).Count() == count)
        .Describing(_ => $"{type} requests: {tv.Requests(type).Count()}")
        .HopelessWhen(_ => tv.Requests(type).Count() > count));

    public static Task ShouldHearAsync(this DeviceWatch tv, string channel, string words)
    {
        IEnumerable<string?> Heard() => tv.Scenario.Network.Journal.Entries
            .Where(entry => entry is { Boundary: Boundary.ToDevice, Fault: null or FaultEffect.Released } && entry.Device == tv.Device.Name && entry.Namespace == channel)
            .Select(entry => entry.Payload);

        return tv.ShouldAsync(
            tv.Expect($"got no such message on {channel}", $"A message containing \"{words}\"", _ => Heard().Any(text => text?.Contains(words, StringComparison.Ordinal) == true))
            .Describing(_ => $"On that channel: {string.Join(", ", Heard().TakeLast(5).DefaultIfEmpty("nothing"))}"));
    }
}
