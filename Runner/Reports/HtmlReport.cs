namespace CastAcceptance.Runner.Reports;

/// <summary>report.html, which has no script, so that it works under Jenkins too. It opens on the verdict and puts findings first.</summary>
internal static class HtmlReport
{
    private const string Policy = "default-src 'none'; img-src 'self' data:; style-src 'self' 'unsafe-inline'";

    public static string Style => Embedded.Text(typeof(HtmlReport), "report.css");

    /// <summary>For a mail, which has no folder beside it: with the pictures inside, and no links to files.</summary>
    public static string RenderAlone(RunResults results)
    {
        var alone = results with
        {
            Trace = null,
            Scenarios = [.. results.Scenarios.Select(each => each with { Trace = null })],
        };
        return results.Screenshots.Aggregate(Render(alone), (html, shot) =>
            html.Replace(
                    $"src=\"{shot.FileName}\"",
                    $"src=\"data:image/png;base64,{Convert.ToBase64String(shot.Png)}\""
                )
                .Replace($"<a href=\"{shot.FileName}\"", "<a hidden")
        );
    }

    public static string Render(RunResults results) =>
        Html.Of(
                $"""
                <!doctype html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="{Policy}">
                <title>{results.Verdict} · CastAcceptance</title>
                <link rel=stylesheet href="{ResultsFolder.FilesName}/report.css">
                <style>{Html.Trusted(Style)}</style>
                <header class="{(results.Succeeded ? Outcome.Passed : Outcome.Failed)}">
                  <h1>{results.Verdict}</h1>
                  <p>{results.Tally} in {results.Seconds:0} s · {results.Started.UtcDateTime:yyyy-MM-dd HH:mm} UTC</p>
                  <dl>{results.Facts.Select(fact =>
                    Html.Of($"<div><dt>{fact.Key}</dt><dd>{fact.Value}</dd></div>")
                )}</dl>
                </header>
                <main>
                  {(
                    results.SetupProblem is null ? default : Html.Of($"<pre class=reason>{results.SetupProblem}</pre>{EvidenceHtml.NextSteps(results.Trace)}{EvidenceHtml.Of(results.SetupEvidence)}")
                )}
                  {FindingsHtml.Findings(results)}
                  {FindingsHtml.Warnings(results)}
                  {FindingsHtml.Tested(results)}
                  {WritesHtml.Of(results.Writes)}
                {ModelTable(results.Stream)}
                  {ChecklistTable(Checklist.Of(results))}
                  {Features(results)}
                </main>
                """
            )
            .ToString();

    private static Html ModelTable(StreamTable? stream) =>
        stream is null
            ? default
            : Html.Of(
                $"""
                <h2>Models</h2>
                <table class="card checklist">
                  <tr><th>Model<th>{stream.Url}
                  {stream.Models.GroupBy(row => (row.Plays, row.Summary), row => row.Model).Select(ModelLine)}
                </table>
                """
            );

    private static Html ModelLine(IGrouping<(bool Plays, string Summary), string> alike) =>
        Html.Of(
            $"<tr><td>{string.Join(", ", alike)}<td>{FindingsHtml.Mark(alike.Key.Plays ? Outcome.Passed : Outcome.Failed)} {alike.Key.Summary}"
        );

    private static Html ChecklistTable(IReadOnlyList<ChecklistRow> rows) =>
        rows.Count == 0
            ? default
            : Html.Of(
                $"""
                <h2>Cast Design Checklist</h2>
                <table class="card checklist items">
                  <tr><th>#<th>Item<th>Result<th>Scenarios passed
                  {rows.Select(ChecklistLine)}
                </table>
                """
            );

    private static Html ChecklistLine(ChecklistRow row) =>
        Html.Of(
            $"<tr><td>{row.Number}<td>{row.Item}<td class={row.Outcome}>{FindingsHtml.Mark(row.Outcome)} {row.Verdict}<td>{Passed(row.Scenarios, row.LeftOut)}"
        );

    private static Html Features(RunResults results)
    {
        var features = results
            .Scenarios.GroupBy(scenario => scenario.Feature)
            .OrderBy(feature => feature.Min(scenario => scenario.Outcome));
        return results.Scenarios.Count == 0
            ? default
            : Html.Of($"<h2>All scenarios</h2>{features.Select(feature => Feature(feature.Key, [.. feature]))}");
    }

    private static Html Feature(string name, IReadOnlyList<ScenarioResult> scenarios)
    {
        var worst = scenarios.Min(scenario => scenario.Outcome);
        return Html.Of(
            $"""
            <details class=card {(worst == Outcome.Failed ? "open" : "")}>
              <summary>{FindingsHtml.Mark(worst)} <b>{name}</b> <small>{Passed(scenarios)} passed</small></summary>
              {scenarios.OrderBy(scenario => scenario.Outcome).Select(Scenario)}
            </details>
            """
        );
    }

    private static Html Scenario(ScenarioResult scenario) =>
        Html.Of(
            $"""
            <details class=scenario>
              <summary>
                {FindingsHtml.Mark(scenario.Outcome)} {scenario.Name} <small>{scenario.Seconds:0.0} s</small>
                <small class=headline>{scenario.Reason?.Split('\n')[0]}</small>
              </summary>
              {FindingsHtml.Steps(scenario)}
              {EvidenceHtml.NextSteps(scenario.Trace)}
              {(scenario.Outcome == Outcome.Failed ? default : EvidenceHtml.Of(scenario.Evidence))}
            </details>
            """
        );

    private static string Passed(IReadOnlyList<ScenarioResult> scenarios, int leftOut = 0) =>
        $"{scenarios.Count(scenario => scenario.Outcome == Outcome.Passed)} of {scenarios.Count + leftOut}";
}
