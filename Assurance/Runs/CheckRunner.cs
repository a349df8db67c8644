namespace CastAcceptance.Assurance;

/// <summary>Runs and confirms the checks, a bounded number at once.</summary>
/// <param name="attempt">Runs one check once, and is given where to print.</param>
internal sealed class CheckRunner(
    AllSettings settings,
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
        var pending = planned.Index().Where(each => each.Item.Results is null);
        await Parallel.ForEachAsync(
            pending.OrderByDescending(each => isUrgent(each.Item.Check)),
            new ParallelOptions { MaxDegreeOfParallelism = settings.Assurance.Concurrency },
            async (each, _) => planned[each.Index].Results = await ConfirmAsync(each.Item.Check)
        );
        return [.. planned.Select(each => new CheckResult(each.Check, Masked(each.Results!)))];
    }

    private Task<RunResults> ConfirmAsync(Check check)
    {
        bool HasTime() => time.GetElapsedTime(started) < LastStart(settings.Assurance);
        var print = PrinterOf(check);
        return Confirmation.RunAsync(() => HasTime() ? attempt(check, print) : Task.FromResult(OutOfTime()), print);
    }

    private RunResults Masked(RunResults results) => results with { SetupProblem = secrets.Hide(results.SetupProblem) };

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
        var programmes = list.Ids.Select(id => check.ForProgramme(id, secrets)).DistinctBy(each => each.Id);
        return [(check, results), .. programmes.Select(each => (each, (RunResults?)null))];
    }
}
