using System.Security.Cryptography;
using CastAcceptance.Browsing.Tabs;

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

    public static string FileOf(Screenshot shot) => $"{Convert.ToHexStringLower(SHA256.HashData(shot.Png))[..16]}.png";

    private static Html Figure(Screenshot shot)
    {
        var (png, name) = (Convert.ToBase64String(shot.Png), $"Screenshot of {shot.Title}");
        return Html.Of(
            $"""
            <figure>
              <img class=embedded alt="{name}" src="data:image/png;base64,{png}">
              <img class=beside alt="{name}" loading=lazy src="{ResultsFolder.FilesName}/{FileOf(shot)}">
              <figcaption>{shot.Title}</figcaption>
            </figure>
            """
        );
    }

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
