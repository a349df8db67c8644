namespace CastAcceptance.Runner.Reports;

/// <summary>A failure's screenshots, logs and timeline, for the report.</summary>
internal static class EvidenceHtml
{
    public static Html Of(ScenarioEvidence? evidence) =>
        evidence is null
            ? default
            : Html.Of(
                $"""
                <div class=shots>{evidence.Screenshots.Select(Figure)}</div>
                {Lines("Page errors and log", evidence.PageLog)}
                {Lines("Requests", evidence.Requests)}
                {Lines("Stub requests", evidence.StubRequests)}
                <details>
                  <summary>Timeline <small>{evidence.Timeline.Count}</small></summary>
                  <table class=timeline>{evidence.Timeline.Select(Row)}</table>
                </details>
                """
            );

    /// <summary>The ways on from a failure: its trace, and the command that runs it again.</summary>
    public static Html NextSteps(string? trace, string? command = null, string? place = null) =>
        Html.Of(
            $"""
            {(trace is null ? default : Html.Of($"<p><a class=trace href=\"{trace}\">Open the trace</a></p>"))}
            {(
                command is null
                    ? default
                    : Html.Of(
                        $"<div class=again><small>To run {place} again:</small><pre tabindex=0>{command}</pre></div>"
                    )
            )}
            """
        );

    // With no script, a picture is enlarged by opening its details.
    private static Html Figure(Screenshot shot) =>
        Html.Of(
            $"""
            <details class=shot>
              <summary><img alt="Screenshot of {shot.Title}" width=640 loading=lazy src="{shot.FileName}"> <small>{shot.Title}</small></summary>
              <a href="{shot.FileName}">Open the picture by itself</a>
            </details>
            """
        );

    private static Html Lines(string title, IReadOnlyList<string> lines) =>
        Html.Of(
            $"""
            <details><summary>{title} <small>{lines.Count}</small></summary><pre>{(
                lines.Count == 0 ? "None." : string.Join('\n', lines)
            )}</pre></details>
            """
        );

    private static Html Row(TimelineEntry entry)
    {
        var message = entry.Payload is null
            ? Html.Of($"{entry.Summary}")
            : Html.Of($"<details><summary>{entry.Summary}</summary><pre>{entry.Payload}</pre></details>");
        return Html.Of(
            $"<tr class='{entry.Lane}'><td>{entry.Seconds:0.00} s<td>{entry.Route}{(entry.Lane == "problem" ? " (problem)" : "")}<td>{message}"
        );
    }
}
