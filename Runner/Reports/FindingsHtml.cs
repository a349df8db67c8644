namespace CastAcceptance.Runner.Reports;

/// <summary>The top of the report: what failed, what warns, and what was and was not tested.</summary>
internal static class FindingsHtml
{
    private const int OpenFindings = 3;
    private const int MostInSight = 4;

    public static Html Findings(RunResults results)
    {
        var findings = Finding.AllIn(results);
        var cards = findings.ToLookup(each => each.IsMended, each => Card(each, open: findings.Count <= OpenFindings));
        return Html.Of(
            $"{Section("Findings", cards[false])}{Section("Mended", cards[true])}{Section("Known failures", Finding.KnownIn(results).Select(Known))}"
        );
    }

    public static Html Warnings(RunResults results) => Section("Warnings", results.Warnings.Select(Card));

    public static Html Tested(RunResults results)
    {
        var (tested, skipped) = (Coverage.Tested(results), Coverage.NotTested(results));
        var all =
            skipped.Count == 0
                ? Html.Of($"<tr><td colspan=2>Nothing was skipped.")
                : Html.Of($"<tr><th>Not tested<th>Why{skipped.Select(Row)}");
        return results.Scenarios.Count == 0
            ? default
            : Html.Of(
                $"""
                <h2>What was tested</h2>
                <div class=card>
                  <p>{string.Join(" · ", tested.DefaultIfEmpty("Nothing."))}</p>
                  <table class=coverage>{all}</table>
                </div>
                """
            );
    }

    /// <summary>A sign in the text itself, so that it is there with no style sheet.</summary>
    public static Html Mark(Outcome outcome)
    {
        var sign = outcome switch
        {
            Outcome.Passed => "✓",
            Outcome.Failed => "✗",
            Outcome.NotChecked => "?",
            _ => "–",
        };
        return Html.Of($"<b class='mark {outcome}' role=img aria-label={outcome} title={outcome}>{sign}</b>");
    }

    public static Html Steps(ScenarioResult scenario)
    {
        var items = scenario.Steps.Select(step =>
            Html.Of(
                $"<li class={step.Outcome}>{Mark(step.Outcome)} {step.Text} <small>{(step.Reason is null ? "" : $"Not checked. {step.Reason}")}</small>"
            )
        );
        return Html.Of($"<ul class=steps>{items}</ul>");
    }

    private static Html Section(string title, IEnumerable<Html> cards) =>
        cards.ToList() is [_, ..] all ? Html.Of($"<h2>{title}</h2>{all}") : default;

    private static Html Card(Finding finding, bool open) =>
        Html.Of(
            $"""
            <details class="card Failed" {(open ? "open" : "")}>
              <summary><b>{finding.Cause}</b> <small>({Words.Count(
                finding.Scenarios.Count,
                "scenario"
            )})</small></summary>
              <pre class=reason>{finding.Scenarios[0].Reason}</pre>
              {Failure(finding.Scenarios[0], finding.Scenarios[0])}
              {Folded([.. finding.Scenarios.Skip(1).Select(scenario => Failure(scenario, finding.Scenarios[0]))], "more")}
            </details>
            """
        );

    private static Html Failure(ScenarioResult scenario, ScenarioResult first) =>
        Html.Of(
            $"""
            <details class=scenario {(scenario == first ? "open" : "")}>
              <summary>{Mark(Outcome.Failed)} {scenario.Name} <small>({scenario.Feature})</small></summary>
              {Steps(scenario)}
              {(scenario.Reason == first.Reason ? default : Html.Of($"<pre class=reason>{scenario.Reason}</pre>"))}
              {EvidenceHtml.NextSteps(scenario.Trace, scenario.Command, scenario.Place)}
              {EvidenceHtml.Of(scenario.Evidence)}
            </details>
            """
        );

    // Its screenshots and logs are with it under "All scenarios".
    private static Html Known(ScenarioResult scenario) =>
        Html.Of(
            $"""
            <details class=card>
              <summary>{scenario.Name} <small>({scenario.Feature})</small></summary>
              {Steps(scenario)}
              <pre class=reason>{scenario.Reason}</pre>
            </details>
            """
        );

    private static Html Card(Warning warning) =>
        Html.Of($"<div class='card Warning'>{warning.Text}<div class=headline>From: {warning.Name}</div></div>");

    private static Html Row(IGrouping<string, string> same)
    {
        var names = same.Select(name => Html.Of($"<div>{name}</div>")).ToList();
        return Html.Of($"<tr><td>{Folded(names, "scenarios")}<td>{same.Key}");
    }

    private static Html Folded(List<Html> items, string what) =>
        items.Count <= MostInSight
            ? Html.Of($"{items}")
            : Html.Of($"<details><summary>{items.Count} {what}</summary>{items}</details>");
}
