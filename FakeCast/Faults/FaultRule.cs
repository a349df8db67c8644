namespace CastAcceptance.FakeCast;

/// <summary>One fault in force. It keeps back at most 10,000 messages, and drops any more.</summary>
public sealed class FaultRule
{
    internal const int MaxKept = 10_000;

    private readonly CastNetwork network;
    private readonly TimeSpan delay;
    private readonly Queue<(Hop Hop, Action Deliver)> kept = new();
    private int matches;

    internal FaultRule(CastNetwork network, MessageFilter filter, FaultEffect effect, TimeSpan delay)
    {
        this.network = network;
        this.delay = delay;
        Filter = filter;
        Effect = effect;
    }

    /// <summary>The messages that it applies to.</summary>
    public MessageFilter Filter { get; }

    /// <summary>What it does to them.</summary>
    public FaultEffect Effect { get; }

    /// <summary>How many messages it has caught.</summary>
    public int Matches => network.Dispatcher.Read(() => matches);

    /// <summary>Ends the rule, and delivers in order whatever it still holds or delays.</summary>
    public void Release() =>
        network.Dispatcher.Invoke(() =>
        {
            network.Faults.Remove(this);
            while (kept.Count > 0)
                DeliverOldest();
        });

    /// <summary>Ends the rule, and loses whatever it still holds or delays.</summary>
    public void Remove() =>
        network.Dispatcher.Invoke(() =>
        {
            network.Faults.Remove(this);
            kept.Clear();
        });

    /// <summary>Delivers the oldest message, unless it is the last. The rule stays in force.</summary>
    internal bool TryReleaseOneOfSeveral()
    {
        var hasSeveral = network.Dispatcher.Read(() => kept.Count > 1);
        if (hasSeveral)
            network.Dispatcher.Invoke(DeliverOldest);
        return hasSeveral;
    }

    internal bool Wants(Hop hop) => !(Filter.Once && matches > 0) && Filter.Matches(hop);

    internal void Apply(Hop hop, Action deliver, Action? refuse)
    {
        matches++;
        var effect = kept.Count < MaxKept ? Effect : FaultEffect.Dropped;
        network.Journal.Record(hop, effect);
        if (effect is FaultEffect.Held or FaultEffect.Delayed)
            kept.Enqueue((hop, deliver));
        if (effect is FaultEffect.Delayed)
            network.Clock.Schedule(delay, DeliverOldest);
        if (effect is FaultEffect.Refused)
            refuse?.Invoke();
    }

    private void DeliverOldest()
    {
        if (!kept.TryDequeue(out var message))
            return;

        network.Dispatcher.Post(() =>
        {
            network.Journal.Record(message.Hop, FaultEffect.Released);
            message.Deliver();
        });
    }
}
