namespace CastAcceptance.Assurance;

/// <summary>status.html: one file that needs no other and has no script.</summary>
internal static class StatusPage
{
    public const string FileName = "status.html";

    private const string Style = """
        :root { color-scheme: light dark; --Failing: #c5362c; --Trouble: #b87400; --Passing: #1f8a4c; --NothingLive: #7d8794; }
        body { margin: 0 auto; padding: 16px; max-width: 860px; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
        h1 { margin: 8px 0 0; font-size: 24px; }
        h2 { margin: 0; font-size: 17px; }
        p, ul { margin: 4px 0; }
        section { margin: 12px 0; padding: 12px 16px; border: 1px solid #8885; border-radius: 8px; }
        section header, .ends { display: flex; gap: 12px; justify-content: space-between; }
        header b { color: var(--colour); white-space: nowrap; }
        small, summary { opacity: .75; font-size: 13px; }
        .strip { display: flex; gap: 2px; height: 28px; margin-top: 8px; }
        .strip span { flex: 1; border-radius: 2px; background: var(--colour, #8882); }
        .strip .Passing, .strip .NothingLive { margin-top: 10px; }
        .Failing, .Unstable { --colour: var(--Failing); } .Trouble { --colour: var(--Trouble); }
        .Passing { --colour: var(--Passing); } .NothingLive { --colour: var(--NothingLive); }
        """;

    /// <param name="records">Of every check that is remembered, whether or not it has just run.</param>
    public static string Render(string environment, IEnumerable<CheckRecord> records, DateTimeOffset now)
    {
        var all = records
            .Where(record => record.Changes.Count > 0)
            .OrderBy(record => record.LastRun != now)
            .ThenBy(record => Latest(record).Health)
            .ThenBy(record => record.Name, StringComparer.OrdinalIgnoreCase)
            .ToList();
        var current = all.FindAll(record => record.LastRun == now);
        var unwell = current.Count(record => Latest(record).Health <= Health.Trouble);
        var verdict =
            unwell == 0
                ? "No check is failing"
                : $"{unwell} of {Words.Count(current.Count, "check")} {(unwell == 1 ? "needs" : "need")} attention";
        return Html.Of(
                $"""
                <!doctype html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>{verdict} · {environment}</title>
                <style>{Html.Trusted(Style)}</style>
                <h1>{verdict}</h1>
                <p>{environment} · {NewsText.When(now)}</p>
                {all.Select(record => Section(record, now))}
                <p><small>Each bar is a day in UTC, and shows its worst run. A tall red bar is a failure or an unstable check, and a tall amber one
                trouble with the check itself. Green passed, and grey had nothing live.</small></p>
                """
            )
            .ToString();
    }

    /// <summary>An incident stays on show until it has ended, even while nothing is live.</summary>
    private static Change Latest(CheckRecord record) =>
        record.Incident is { } open && record.Changes[^1].Health != Health.Trouble
            ? new(
                open.Since,
                open.Problems.All(problem => !problem.IsOpen || problem.Key == Instability.Key)
                    ? Health.Unstable
                    : Health.Failing,
                record.Changes.LastOrDefault(change => change.Cause is not null)?.Cause ?? open.Headline
            )
            : record.Changes[^1];

    private static string NameOf(Health health) =>
        health switch
        {
            Health.Trouble => "Could not check",
            Health.NothingLive => "Nothing is live",
            _ => $"{health}",
        };

    private static Html Section(CheckRecord record, DateTimeOffset now)
    {
        var (latest, today) = (Latest(record), DateOnly.FromDateTime(now.UtcDateTime));
        var changes = record
            .Changes.Reverse()
            .Select(change => Html.Of($"<li>{NewsText.When(change.At)}: {NameOf(change.Health)}. {change.Cause}"));
        return Html.Of(
            $"""
            <section>
              <header><h2>{record.Name}</h2> <b class={latest.Health}>{NameOf(latest.Health)}</b></header>
              <p><small>Since {NewsText.When(latest.At)}{(
                record.LastRun == now ? "" : $". Not checked since {NewsText.When(record.LastRun)}"
            )}</small></p>
              {(latest.Cause is null ? default : Html.Of($"<p>{latest.Cause}</p>"))}
              <div class=strip>{Enumerable.Range(1 - CheckRecord.Days, CheckRecord.Days).Select(back =>
                Bar(record, today.AddDays(back))
            )}</div>
              <small class=ends><span>{CheckRecord.Days} days ago</span> <span>Today</span></small>
              {(
                record.Changes.Count > 1
                    ? Html.Of($"<details><summary>Latest changes</summary><ul>{changes}</ul></details>")
                    : default
            )}
            </section>
            """
        );
    }

    private static Html Bar(CheckRecord record, DateOnly day)
    {
        var tallies = record.Tallies.Where(tally => tally.Day == day).OrderBy(tally => tally.Health).ToList();
        var said =
            $"{day:O}: {string.Join(", ", tallies.Select(tally => $"{NameOf(tally.Health)} in {Words.Count(tally.Runs, "run")}").DefaultIfEmpty("no run"))}";
        return Html.Of(
            $"<span class='{tallies.FirstOrDefault()?.Health}' role=img aria-label='{said}' title='{said}'></span>"
        );
    }
}
