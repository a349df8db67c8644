using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Who talks to a device, and what they have said.</summary>
internal sealed class TrafficChecks(DeviceHandle tv)
{
    public Task ShouldHaveSendersAsync(int count) =>
        tv.ShouldAsync(
            tv.Expect($"did not have {count} connected", $"Senders: {count}", state => state.Senders.Count == count)
                .With(describe: state => $"Senders: {Words.List(state.Senders)}")
        );

    public Task ShouldHaveReceivedAsync(int count, string type) =>
        tv.ShouldAsync(
            tv.Expect($"did not get {count} of {type}", $"{type} requests: {count}", _ =>
                    tv.Requests(type).Count() == count
                )
                .With(describe: _ => $"{type} requests: {tv.Requests(type).Count()}")
                .With(hopeless: _ => tv.Requests(type).Count() > count)
        );

    public Task ShouldHearAsync(string channel, string words)
    {
        IEnumerable<string?> Heard() =>
            tv
                .Sent.Where(entry => entry.Fault is null or FaultEffect.Released && entry.Namespace == channel)
                .Select(entry => entry.Payload);

        return tv.ShouldAsync(
            tv.Expect($"got no such message on {channel}", $"A message containing \"{words}\"", _ =>
                    Heard().Any(text => text?.Contains(words, StringComparison.Ordinal) == true)
                )
                .With(describe: _ =>
                    $"On that channel: {string.Join(", ", Heard().TakeLast(5).DefaultIfEmpty("nothing"))}"
                )
        );
    }
}
