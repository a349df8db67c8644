namespace CastAcceptance.FakeCast;

/// <summary>Rules that act on messages as they pass. Where several match, the oldest applies.</summary>
public sealed class Faults
{
    private readonly CastNetwork network;
    private readonly List<FaultRule> rules = [];

    internal Faults(CastNetwork network) => this.network = network;

    /// <summary>The rules that have been neither released nor removed.</summary>
    public IReadOnlyList<FaultRule> Rules => network.Dispatcher.Read(rules.ToArray);

    /// <summary>Keeps matching messages back until the rule is released.</summary>
    public FaultRule Hold(MessageFilter filter) => Add(filter, FaultEffect.Held);

    /// <summary>Delivers matching messages late, by the network's clock.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The delay is negative.</exception>
    public FaultRule Delay(MessageFilter filter, TimeSpan delay)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(delay, TimeSpan.Zero);
        return Add(filter, FaultEffect.Delayed, delay);
    }

    /// <summary>Loses matching messages.</summary>
    public FaultRule Drop(MessageFilter filter) => Add(filter, FaultEffect.Dropped);

    /// <summary>Answers matching requests with the error that suits their type. Messages that have no such error are lost.</summary>
    public FaultRule Refuse(MessageFilter filter) => Add(filter, FaultEffect.Refused);

    /// <summary>Releases every rule.</summary>
    public void ReleaseAll() => network.Dispatcher.Invoke(() => rules.ToList().ForEach(rule => rule.Release()));

    /// <summary>Takes a message across a boundary, by way of the journal and the rules.</summary>
    /// <remarks>Both actions run on the dispatcher. With no <paramref name="refuse"/>, a refusal drops it.</remarks>
    internal void Pass(Hop hop, Action deliver, Action? refuse = null) =>
        network.Dispatcher.Post(() => network.Dispatcher.RunSafely(() => Apply(hop, deliver, refuse)));

    internal void Remove(FaultRule rule) => rules.Remove(rule);

    private void Apply(Hop hop, Action deliver, Action? refuse)
    {
        if (rules.Find(each => each.Wants(hop)) is { } rule)
        {
            rule.Apply(hop, deliver, refuse);
            return;
        }

        network.Journal.Record(hop, null);
        deliver();
    }

    private FaultRule Add(MessageFilter filter, FaultEffect effect, TimeSpan delay = default)
    {
        ArgumentNullException.ThrowIfNull(filter);
        var rule = new FaultRule(network, filter, effect, delay);
        network.Dispatcher.Invoke(() => rules.Add(rule));
        return rule;
    }
}
