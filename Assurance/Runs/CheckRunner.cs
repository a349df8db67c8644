namespace CastAcceptance.Assurance;

/// <summary>Runs and confirms the checks, a bounded number at once.</summary>
/// <param name="settings">The limits.</param>
/// <param name="attempt">Runs one check once, and is given where to print.</param>
/// <param name="secrets">Hidden in what is said.</param>
/// <param name="time">Measures the run's limit.</param>
/// <param name="say">Writes to the console.</param>
internal sealed class CheckRunner(
    CastSettings settings,
    Func<Check, Action<string>, Task<RunResults>> attempt,
    Secrets secrets,
    TimeProvider time,
    Action<string> say
)
{
    private readonly long started = time.GetTimestamp();

    /// <summary>After this no attempt begins. It always leaves room for one check and its rerun.</summary>
    public static TimeSpan LastStart(AssuranceSettings assurance) =>
        TimeSpan.FromSeconds(Math.Max(assurance.RunLimitSeconds, 2 * assurance.LimitSeconds));

    /// <param name="checks">Their results come back in this order, each list followed by its programmes.</param>
    /// <param name="isUrgent">Says which go first, because an earlier run did not reach them.</param>
    public async Task<IReadOnlyList<CheckResult>> RunAsync(IReadOnlyList<Check> checks, Func<Check, bool> isUrgent)
    {
        var planned = (await Task.WhenAll(checks.Select(PlanAsync))).SelectMany(each => each).ToArray();
        var pending = planned
            .Index()
            .Where(each => each.Item.Results is null)
            .OrderByDescending(each => isUrgent(each.Item.Check));
        await Parallel.ForEachAsync(
            pending,
            new ParallelOptions { MaxDegreeOfParallelism = settings.Assurance.Concurrency },
            async (each, _) =>
            {
                var (check, print) = (each.Item.Check, PrinterOf(each.Item.Check));
                planned[each.Index] = (
                    check,
                    await Confirmation.RunAsync(
                        () =>
                            time.GetElapsedTime(started) < LastStart(settings.Assurance)
                                ? attempt(check, print)
                                : Task.FromResult(OutOfTime()),
                        print
                    )
                );
            }
        );
        return
        [
            .. planned.Select(each => new CheckResult(
                each.Check,
                each.Results! with
                {
                    SetupProblem = secrets.Hide(each.Results!.SetupProblem),
                }
            )),
        ];
    }

    private RunResults OutOfTime() =>
        Attempt.Trouble(
            $"The run reached its limit of {Words.Number(LastStart(settings.Assurance).TotalSeconds)} s before this check's turn. Raise Assurance:RunLimitSeconds or Assurance:Concurrency."
        );

    private Action<string> PrinterOf(Check check) =>
        check.IsAlone
            ? say
            : line => say(string.IsNullOrWhiteSpace(line) ? "" : $"[{check.Name}] {line.TrimStart('\n')}");

    /// <summary>A list is asked for here, and has its results at once.</summary>
    private async Task<IEnumerable<(Check Check, RunResults? Results)>> PlanAsync(Check check)
    {
        if (!check.IsList)
            return [(check, null)];
        var list = new ProgrammeList(settings, check.Settings.Status, secrets);
        var results = await Confirmation.RunAsync(list.QueryAsync, PrinterOf(check));
        return
        [
            (check, results),
            .. list
                .Ids.Select(id => (check.ForProgramme(id, secrets), (RunResults?)null))
                .DistinctBy(each => each.Item1.Id),
        ];
    }
}
