namespace CastAcceptance.Support;

/// <summary>Decides what a failed check means for its scenario: a failure, a known one, or a warning.</summary>
internal sealed class ScenarioVerdict(Secrets secrets, ScenarioSkip skip)
{
    /// <summary>In a scenario with this tag, a failed Then step ends it with a warning.</summary>
    public const string WarnsTag = "only-warns";

    /// <summary>The profile's entry and the scenario's name, if the profile expects this scenario to fail.</summary>
    public (KnownFailure Entry, string Name)? Known { get; set; }

    /// <summary>Says where and how the step that is running has failed.</summary>
    public Func<FailureMessage, FailurePoint> Locate { private get; set; } =
        failure => new(null, failure.Headline, null);

    /// <summary>Whether the step that is running only warns.</summary>
    public bool OnlyWarns { get; set; }

    /// <summary>One line on why the scenario failed or warned, if it did.</summary>
    public string? Cause { get; set; }

    /// <summary>Of the latest check that failed.</summary>
    public FailurePoint? FailedAt { get; private set; }

    public UntestableException CouldNotTest(string why) => new(secrets.Hide(why));

    /// <summary>Returns the failure's text, unless it ends the scenario in another way.</summary>
    public string Judge(FailureMessage failure)
    {
        (Cause, FailedAt) = (secrets.Hide(failure.Headline), Locate(failure));
        if (OnlyWarns)
            throw skip(secrets.Hide($"Warning: {failure}"), CauseKind.Warning);
        if (Known is not var (entry, name))
            return failure.ToString();
        return entry.Objection(FailedAt) is null
            ? throw skip(secrets.Hide(entry.SkipReason(failure.ToString())), CauseKind.KnownFailure)
            : $"{failure}\n{entry.Refusal(name, FailedAt)}";
    }
}
