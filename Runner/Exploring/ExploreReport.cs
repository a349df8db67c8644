using CastAcceptance.Runner.Traces;

namespace CastAcceptance.Runner.Exploring;

/// <summary>What the workers have found, and how it goes into the run's results.</summary>
internal sealed class ExploreReport(CastRun run, RunSetup setup, TraceFiles traces)
{
    public const string Feature = "Explored";

    private readonly PlayerProfile profile = setup.Profile;
    private readonly Lock sync = new();
    private readonly List<Violation> pending = [];
    private readonly List<Confirmed> found = [];
    private readonly Dictionary<string, string> causes = [];
    private int unrepeated;

    public int Count => found.Count;

    /// <summary>Tells whether this is news. If so, the caller must settle it with <see cref="Settle"/>.</summary>
    public bool Claim(Violation violation)
    {
        lock (sync)
        {
            if (Knows(violation) || pending.Exists(known => known.Explains(violation)))
                return false;
            pending.Add(violation);
            return true;
        }
    }

    /// <summary>Whether a finding explains this already.</summary>
    public bool Knows(Violation violation)
    {
        lock (sync)
            return found.Exists(known => known.Violation.Explains(violation));
    }

    /// <param name="repeats">Each time that it was run again: its failure, or null.</param>
    public void Settle(Violation claimed, Violation shrunk, IReadOnlyList<ScenarioResult?> repeats)
    {
        lock (sync)
        {
            pending.Remove(claimed);
            if (Knows(shrunk))
                return;
            if (repeats.OfType<ScenarioResult>().ToList() is not [var first, ..] failures)
            {
                unrepeated++;
                return;
            }

            // A plainer way to the same fault takes the place of those found before.
            var rate =
                failures.Count == repeats.Count ? null : $"It failed in {failures.Count} of {repeats.Count} repeats.";
            found.RemoveAll(known => shrunk.Explains(known.Violation) && (rate is null || known.Rate is not null));
            found.Add(new(shrunk, first, rate));
            run.Log.Announce($"Found: {shrunk.Title}");
        }
    }

    /// <summary>Writes the findings, whatever there was no time to confirm, and what was covered.</summary>
    public void Close(ExploreTally tally)
    {
        lock (sync)
        {
            string Written(Violation violation) => $"Its scenario is in {FindingFile.Write(violation, run.Results)}.";
            FindingFile.Clear(run.Results);

            // The run cannot be green, even if no walk has come upon these.
            foreach (var failure in TrialFailure.AllIn(profile, setup.Abilities!, run.Plan))
            {
                var (cause, reason) = (run.Secrets.Hide(failure.Cause), run.Secrets.Hide(failure.Reason));
                var result = new ScenarioResult("The trial visit", cause, Outcome.Failed)
                {
                    Cause = cause,
                    Reason = reason,
                };
                run.Log.Record(traces.Keep(result with { Events = run.Discovery }));
            }

            found.ForEach(each => run.Log.Record(traces.Keep(ResultOf(each, Written(each.Violation)))));
            foreach (var violation in pending.Where(violation => !Knows(violation)))
            {
                run.Log.Warn(
                    new(violation.Title, $"The search was stopped before it could confirm this. {Written(violation)}")
                );
            }

            var broken = found
                .Select(each => each.Violation)
                .Concat(pending)
                .Select(each => each.Broken.Title)
                .ToHashSet();
            tally
                .ResultsOf(tally.Moves, "Moves")
                .Concat(tally.ResultsOf(Playbook.Rules, "Rules"))
                .Where(result => !broken.Contains(result.Name))
                .ToList()
                .ForEach(run.Log.Record);
            run.Log.Facts["Covered"] = tally.ToString();
            run.Log.Facts["States"] = string.Join("; ", tally.States);
            if (unrepeated > 0)
                run.Log.Facts["Failed once and never again"] = Words.Count(unrepeated, "walk");
        }
    }

    private ScenarioResult ResultOf(Confirmed finding, string where)
    {
        var (violation, failure, rate) = finding;
        var result = failure with
        {
            Feature = Feature,
            Name = violation.Title,
            Tags = FindingFile.TagsOf(violation),
            Reason = $"{failure.Reason}\n{where}",
            CauseKind = null,
        };
        if (KnownFailure.In(profile, violation.Title) is { } known)
        {
            // The title says where it fails. The steps, and what the TV does, depend on the walk that came upon it.
            var isLost = failure.FailedAt?.Tv == FailurePoint.SessionLost;
            var point = new FailurePoint(null, failure.Cause ?? "", isLost ? FailurePoint.SessionLost : null);
            if (known.Objection(point) is null)
                return Excuse(result, known, point);
            result = result with { Reason = $"{result.Reason}\n{known.Refusal(violation.Title, point)}" };
        }

        if (rate is null)
            return result with { Cause = CauseOf(violation, failure) };
        if (!profile.AcceptsWarning(violation.Title))
            run.Log.Warn(new(violation.Title, $"{failure.Cause} {rate} {where}"));
        return result with
        {
            Outcome = Outcome.Passed,
            Reason = $"Warning: {rate}\n{result.Reason}",
            CauseKind = CauseKind.Warning,
        };
    }

    private ScenarioResult Excuse(ScenarioResult result, KnownFailure known, FailurePoint point)
    {
        var advice = known.AdviceToPin(result.Name, point);
        if (advice is not null)
            run.Log.Announce(advice);
        return result with
        {
            Outcome = Outcome.Skipped,
            Reason = known.SkipReason($"{result.Reason}\n{advice}".TrimEnd()),
            CauseKind = CauseKind.KnownFailure,
        };
    }

    // What goes wrong only after the same events is taken to have one cause.
    private string? CauseOf(Violation violation, ScenarioResult failure)
    {
        if (violation.Error is not null)
            return $"The page threw {FailureMessage.OneLine(violation.Error)}";
        var history = string.Join(" and ", violation.History);
        if (history.Length == 0)
            return failure.Cause;
        causes.TryAdd(history, $"{failure.Cause} That happens {history}.");
        return causes[history];
    }

    /// <param name="Failure">One of its repeats, with the evidence.</param>
    /// <param name="Rate">Null if every repeat failed.</param>
    private sealed record Confirmed(Violation Violation, ScenarioResult Failure, string? Rate);
}
