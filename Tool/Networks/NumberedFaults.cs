namespace CastAcceptance.Tool;

/// <summary>A network's fault rules, under the numbers by which the control API knows them.</summary>
internal sealed class NumberedFaults(CastNetwork network)
{
    public const int MaxRules = 100;

    private readonly Dictionary<int, FaultRule> numbered = [];
    private int made;

    public FaultView[] All =>
        network.Dispatcher.Read(() => InForce().Select(rule => FaultView.Of(rule.Key, rule.Value)).ToArray());

    public FaultRule this[int id] =>
        network.Dispatcher.Read(() => InForce().GetValueOrDefault(id))
        ?? throw ApiException.NotFound($"No fault with the id {id} is in force.");

    public FaultView Add(NewFault wanted) =>
        network.Dispatcher.Read(() =>
        {
            ApiException.Require(
                wanted.Effect == FaultAction.Delay == wanted.Seconds.HasValue,
                "A DELAY needs \"seconds\", and no other effect takes them."
            );
            if (InForce().Count >= MaxRules)
                throw ApiException.Full(MaxRules, "faults on a network");

            var filter = new MessageFilter(wanted.Type)
            {
                Device = wanted.Device,
                Namespace = wanted.Namespace,
                Boundary = wanted.Boundary,
                Once = wanted.Once,
            };
            var rule = wanted.Effect switch
            {
                FaultAction.Hold => network.Faults.Hold(filter),
                FaultAction.Delay => network.Faults.Delay(
                    filter,
                    ApiException.RequireTime(wanted.Seconds!.Value, "seconds")
                ),
                FaultAction.Drop => network.Faults.Drop(filter),
                _ => network.Faults.Refuse(filter),
            };
            numbered[++made] = rule;
            return FaultView.Of(made, rule);
        });

    private Dictionary<int, FaultRule> InForce()
    {
        var rules = network.Faults.Rules;
        foreach (var (id, _) in numbered.Where(rule => !rules.Contains(rule.Value)).ToList())
            numbered.Remove(id);
        return numbered;
    }
}
