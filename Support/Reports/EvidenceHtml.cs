namespace CastAcceptance.Support;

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
                {Lines("Stub requests", evidence.StubRequests)}
                <details>
                  <summary>Timeline <small>{evidence.Timeline.Count}</small></summary>
                  <table class=timeline>{evidence.Timeline.Select(Row)}</table>
                </details>
                """
            );

    private static Html Figure(Screenshot shot) =>
        Html.Of(
            $"""
            <figure><img alt="Screenshot of {shot.Title}" src="data:image/png;base64,{Convert.ToBase64String(
                shot.Png
            )}"><figcaption>{shot.Title}</figcaption></figure>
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
        return Html.Of($"<tr class='{entry.Lane}'><td>{entry.Seconds:0.00} s<td>{entry.Route}<td>{message}");
    }
}
