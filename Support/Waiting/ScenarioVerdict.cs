using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Decides what a failed check means for its scenario: a failure, a known one, or a warning.</summary>
internal sealed class ScenarioVerdict(Secrets secrets, ScenarioSkip skip)
{
    /// <summary>In a scenario with this tag, a failed Then step ends it with a warning.</summary>
    public const string WarnsTag = "only-warns";

    /// <summary>The reason, if the profile expects this scenario to fail.</summary>
    public string? KnownFailure { get; set; }

    /// <summary>Whether the step that is running only warns.</summary>
    public bool OnlyWarns { get; set; }

    /// <summary>One line on why the scenario failed or warned, if it did.</summary>
    public string? Cause { get; set; }

    /// <summary>Returns the failure's text, unless it ends the scenario in another way.</summary>
    public string Judge(FailureMessage failure)
    {
        Cause = secrets.Hide(failure.Headline);
        if (OnlyWarns)
            throw skip(secrets.Hide($"Warning: {failure}"), CauseKind.Warning);
        return KnownFailure is null
            ? failure.ToString()
            : throw skip(
                secrets.Hide(KnownFailures.SkipReason(KnownFailure, failure.ToString())),
                CauseKind.KnownFailure
            );
    }
}
