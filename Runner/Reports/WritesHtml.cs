namespace CastAcceptance.Runner.Reports;

/// <summary>The report's list of the writes that were held back or let out.</summary>
internal static class WritesHtml
{
    public static Html Of(IReadOnlyList<WriteCount> writes) =>
        writes.Count == 0
            ? default
            : Html.Of(
                $"""
                <h2>Writes</h2>
                <p>A write that was held back was answered by the run, and never reached its server. To let one out, list it
                under allowedWrites in the profile.</p>
                <table class="card checklist">
                <tr><th>Request<th>Held back<th>Sent
                {writes.Select(Row)}
                </table>
                """
            );

    private static Html Row(WriteCount write) => Html.Of($"<tr><td>{write.Request}<td>{write.Held}<td>{write.Sent}");
}
