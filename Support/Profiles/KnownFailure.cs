namespace CastAcceptance.Support;

/// <summary>A scenario that a profile expects to fail. It still runs, so that the entry cannot outlive the bug.</summary>
/// <param name="Pin">The one failure that is excused. Without it, any of the scenario's own checks is.</param>
internal sealed record KnownFailure(string Reason, FailurePoint? Pin = null)
{
    private static readonly string[] Keys = ["reason", "step", "cause", "tv"];

    /// <summary>The entry for the first of these names that has one.</summary>
    public static KnownFailure? In(PlayerProfile profile, params string[] names) =>
        names
            .Select(name => ScenarioTitles.EntryIn(profile.KnownFailures, name))
            .FirstOrDefault(entry => entry is not null);

    public static KnownFailure Read(ProfileValue value)
    {
        if (value.IsText)
            return new(value.Text());
        if (value.Json is not JsonObject)
            throw value.Problem("must be a reason in quotes, or an object with a reason, a step and a cause.");
        string? Optional(string key) => value[key].Json is null ? null : value[key].FilledText();
        var (step, cause, tv) = (Optional("step"), Optional("cause"), Optional("tv")?.ToLowerInvariant());
        if (tv is not null && !FailurePoint.TvStates.Contains(tv))
            throw value["tv"].Problem($"must be one of: {string.Join(", ", FailurePoint.TvStates)}.");
        if (cause is null && (step ?? tv) is not null)
            throw value.Problem("needs a cause too: the first line of the failure's message.");
        return new(
            value["reason"].Json is null ? "" : value["reason"].Text(),
            cause is null ? null : new(step, cause, tv)
        );
    }

    public static string Outdated(PlayerProfile profile) =>
        $"This scenario passes, but knownFailures lists it. Take it out of {profile.File}.";

    /// <summary>Why this entry does not excuse the failure, or null if it does.</summary>
    public string? Objection(FailurePoint failure) =>
        (Pin, failure) switch
        {
            ({ Tv: not FailurePoint.SessionLost } or null, { Tv: FailurePoint.SessionLost }) =>
                "not for a lost session",
            (null, { IsSetUp: true }) => "not for a step that only sets it up",
            ({ Step: { } step }, { Step: { } actual }) when !CauseText.AreEqual(step, actual) =>
                $"for a failure at another step: {step}",
            ({ Cause: var cause }, _) when !CauseText.AreSame(cause, failure.Cause) => $"for another cause: {cause}",
            ({ Tv: { } tv }, _) when tv != failure.Tv => $"for a failure with the TV {tv}",
            _ => null,
        };

    /// <summary>Whether it excuses a cause that the trial visit found, where there is no step.</summary>
    public bool Excuses(string cause) => Pin is null || CauseText.AreSame(Pin.Cause, cause);

    public string SkipReason(string failure) => $"Known failure{(Reason.Length > 0 ? $": {Reason}" : ".")}\n{failure}";

    /// <summary>For a failure that it excuses, or null if it is pinned already.</summary>
    public string? AdviceToPin(string name, FailurePoint failure) =>
        Pin is null
            ? $"To excuse only this cause, put this under knownFailures, in place of the title and its reason:\n  {Line(name, failure)}"
            : null;

    /// <summary>For a failure that it does not excuse.</summary>
    public string Refusal(string name, FailurePoint failure) =>
        $"knownFailures lists this scenario, but {Objection(failure)!.TrimEnd('.')}.\n"
        + $"If this is the failure that you know, make its entry:\n  {Line(name, failure)}";

    private string Line(string name, FailurePoint failure)
    {
        var values = Keys.Zip([Reason, failure.Step, failure.Cause, failure.Tv])
            .Where(each => each.Second is not null)
            .Select(each => $"\"{each.First}\": {JsonSerializer.Serialize(each.Second, UserJson.Readable)}");
        return $"{JsonSerializer.Serialize(name, UserJson.Readable)}: {{ {string.Join(", ", values)} }}";
    }
}
