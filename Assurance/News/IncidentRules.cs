namespace CastAcceptance.Assurance;

/// <summary>The gravest first. The names are those of a JSON webhook's events.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<NoticeKind>))]
internal enum NoticeKind
{
    [JsonStringEnumMemberName("failing")]
    Alert,

    [JsonStringEnumMemberName("alsoFailing")]
    News,

    [JsonStringEnumMemberName("stillFailing")]
    Reminder,

    [JsonStringEnumMemberName("recovered")]
    Recovery,

    [JsonStringEnumMemberName("test")]
    Test,
}

/// <summary>What people should be told of one check. New failures come first.</summary>
internal sealed record Notice(
    NoticeKind Kind,
    Check Check,
    RunResults Results,
    Incident Incident,
    IReadOnlyList<Failure> Failures
);

/// <summary>Decides, from confirmed results and what people already know, whether to tell them anything.</summary>
/// <param name="RemindAfter">How long an incident may go unmentioned.</param>
/// <param name="IsPartialRun">Whether a filter left scenarios out, so that one which is absent may still exist.</param>
internal sealed record IncidentRules(TimeSpan RemindAfter, bool IsPartialRun = false)
{
    private const int MostCauses = 20;

    /// <param name="threadId">For the first mail of an incident that begins now.</param>
    public (Incident? Incident, Notice? Notice) Decide(
        Incident? open,
        CheckResult result,
        string threadId,
        DateTimeOffset now
    )
    {
        var (check, results) = result;
        var failures = Failure.AllIn(results);
        if (open is null && failures.Count == 0)
            return (null, null);

        var incident = open ?? new(threadId, failures[0].Cause, now, now, []);
        var fresh = failures.Where(failure => !incident.Problems.Any(problem => IsTold(problem, failure))).ToList();
        var all = incident.Problems.UnionBy(failures.Select(each => new Problem(each.Key, now)), each => each.Key);
        incident = incident with { Problems = [.. all.Select(problem => After(problem, failures, results))] };
        if (!incident.Problems.Any(problem => problem.IsOpen))
            return (null, new(NoticeKind.Recovery, check, results, incident, []));

        // A clock that was set back must not put the reminder off.
        var isDue = failures.Count > 0 && (now - incident.LastTold).Duration() >= RemindAfter;
        if (fresh.Count == 0 && !isDue)
            return (incident, null);

        incident = incident with { LastTold = now };
        var kind =
            open is null ? NoticeKind.Alert
            : fresh.Count > 0 ? NoticeKind.News
            : NoticeKind.Reminder;
        return (incident, new(kind, check, results, incident, [.. fresh.Union(failures)]));
    }

    private static bool IsTold(Problem problem, Failure failure) =>
        problem.Key == failure.Key && (problem.Causes.Count == 0 || HasCause(problem, failure));

    private static bool HasCause(Problem problem, Failure failure) =>
        problem.Causes.Any(cause => CauseText.AreSame(cause, failure.ShortCause));

    private Problem After(Problem problem, IReadOnlyList<Failure> failures, RunResults results)
    {
        if (failures.FirstOrDefault(each => each.Key == problem.Key) is not { } failure)
            return problem with { IsOpen = problem.IsOpen && !IsCleared(problem, results) };
        if (!HasCause(problem, failure))
            problem = problem with { Causes = [.. problem.Causes.TakeLast(MostCauses - 1), failure.ShortCause] };
        return problem with { IsOpen = true };
    }

    // A run that checked nothing clears nothing. A scenario that has been removed can never pass, so it counts as
    // cleared.
    private bool IsCleared(Problem problem, RunResults results)
    {
        if (results.SetupProblem is not null || results.Scenarios.All(scenario => scenario.Outcome == Outcome.Skipped))
            return false;
        var runs = results.Scenarios.Where(scenario => Failure.KeyOf(scenario) == problem.Key).ToList();
        return runs.Count > 0
            ? runs.TrueForAll(scenario => scenario.Outcome == Outcome.Passed)
            : !IsPartialRun || problem.Key is Failure.OwnTrouble or Instability.Key;
    }
}
