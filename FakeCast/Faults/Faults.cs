namespace CastAcceptance.FakeCast;

/// <summary>Rules that act on messages as they pass. Where several match, the oldest applies.</summary>
public sealed class Faults
{
    private readonly Dispatcher dispatcher;
    private readonly NetworkClock clock;
    private readonly Journal journal;
    private readonly List<FaultRule> rules = [];

    internal Faults(Dispatcher dispatcher, NetworkClock clock, Journal journal) =>
        (this.dispatcher, this.clock, this.journal) = (dispatcher, clock, journal);

    /// <summary>The rules that have been neither released nor removed.</summary>
    public IReadOnlyList<FaultRule> Rules => dispatcher.Read(rules.ToArray);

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

    /// <summary>
    /// Answers matching requests with the error that suits their type. Messages that have no such error are lost.
    /// </summary>
    public FaultRule Refuse(MessageFilter filter) => Add(filter, FaultEffect.Refused);

    /// <summary>Releases every rule.</summary>
    public void ReleaseAll() => dispatcher.Invoke(() => rules.ToList().ForEach(rule => rule.Release()));

    /// <summary>Takes a message across a boundary, by way of the journal and the rules.</summary>
    /// <param name="hop">The message.</param>
    /// <param name="deliver">Hands it over, on the dispatcher.</param>
    /// <param name="refuse">Answers it with an error. Without this, refusing a message drops it.</param>
    internal void Pass(Hop hop, Action deliver, Action? refuse = null) =>
        dispatcher.Post(() => dispatcher.RunSafely(() => Apply(hop, deliver, refuse)));

    private void Apply(Hop hop, Action deliver, Action? refuse)
    {
        if (FirstFor(hop) is { } rule)
        {
            rule.Apply(hop, deliver, refuse);
            return;
        }

        journal.Record(hop, null);
        deliver();
    }

    private FaultRule? FirstFor(Hop hop) => rules.Find(rule => rule.Wants(hop));

    private FaultRule Add(MessageFilter filter, FaultEffect effect, TimeSpan delay = default)
    {
        ArgumentNullException.ThrowIfNull(filter);
        var rule = new FaultRule(dispatcher, clock, journal, filter, effect, delay);
        rule.Ended += () => rules.Remove(rule);
        dispatcher.Invoke(() => rules.Add(rule));
        return rule;
    }
}
