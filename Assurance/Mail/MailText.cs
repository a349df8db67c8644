using System.Globalization;

namespace CastAcceptance.Assurance;

/// <summary>One part of a mail, the same in its text and its HTML.</summary>
internal sealed record MailSection(
    string? Title,
    IReadOnlyList<(string Label, string Value)> Rows,
    string? Reason = null,
    byte[]? Screenshot = null
);

/// <summary>The words of a mail, with secrets hidden and pages' text made harmless.</summary>
internal sealed class MailText(Notice notice, MailContext context, Secrets secrets)
{
    private const int LongestSubject = 200;
    private const int LongestReason = 4000;
    private const int MostFailures = 10;

    public Notice Notice => notice;

    public DateTimeOffset Date => context.Now;

    public string Subject => Shorten(Line($"[{context.EnvironmentName}] {Gist}"), LongestSubject);

    public string EnvironmentName => Line(context.EnvironmentName);

    public string Heading =>
        notice switch
        {
            { Kind: NoticeKind.Test } => "This is a test mail",
            { Kind: NoticeKind.Recovery } => "The check passes again",
            { Failures: [{ IsOwnTrouble: true }, ..] } => Failure.OwnTrouble,
            { Kind: NoticeKind.News } => "Something else is failing",
            { Kind: NoticeKind.Reminder } => "The player is still failing",
            _ => "The player is failing",
        };

    public string Lead =>
        notice switch
        {
            { Kind: NoticeKind.Test } =>
                "Alerts from the scheduled check will reach you this way. Nothing was checked.",
            { Kind: NoticeKind.Recovery } =>
                $"Everything that failed has passed, after {Span(context.Now - notice.Incident.Since)}.",
            { Failures: [{ IsOwnTrouble: true }, ..] } =>
                "The check could not do its work, so nothing is known about the player.",
            { Kind: NoticeKind.Reminder } => $"The incident has lasted {Span(context.Now - notice.Incident.Since)}. "
                + $"You will get a mail when it ends.",
            _ => "The check failed twice in a row. You will get a mail when it passes again.",
        };

    public IReadOnlyList<MailSection> Sections =>
        field ??= [.. notice.Failures.Take(MostFailures).Select(Describe), Closing()];

    private string Gist =>
        notice.Kind switch
        {
            NoticeKind.Test => "Test mail from CastAcceptance",
            NoticeKind.Recovery => $"Recovered: {notice.Incident.Headline}",
            NoticeKind.Reminder => $"Still failing: {Failures}",
            NoticeKind.News => $"Also failing: {Failures}",
            _ => $"Failing: {Failures}",
        };

    private string Failures =>
        notice.Failures[0].Headline + (notice.Failures.Count > 1 ? $" (and {notice.Failures.Count - 1} more)" : "");

    public static string When(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);

    public override string ToString() =>
        string.Join("\n\n", [$"{Heading} ({EnvironmentName})", Lead, .. Sections.Select(Plain)]) + "\n";

    private static string Plain(MailSection section) =>
        string.Join(
            '\n',
            new[] { section.Title }
                .Concat(section.Rows.Select(row => $"{row.Label + ":", -12} {row.Value}"))
                .Append(section.Reason is null ? null : $"Reason:\n  {section.Reason.ReplaceLineEndings("\n  ")}")
                .OfType<string>()
        );

    private static string Span(TimeSpan time) =>
        time.TotalHours >= 1 ? $"{(int)time.TotalHours} h {time.Minutes} min" : $"{Math.Max(time.Minutes, 0)} min";

    private static string Shorten(string text, int length) =>
        text.Length <= length ? text : $"{text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)]}…";

    private MailSection Describe(Failure failure) =>
        new(
            Line(failure.Title),
            Rows(
                ("URL", failure.Url ?? context.PlayerUrl),
                ("Step", failure.Step),
                ("Since", When(notice.Incident.Problems.First(problem => problem.Key == failure.Key).Since))
            ),
            Shorten(string.Join('\n', failure.Reason.Split('\n').Select(Line)), LongestReason),
            failure.Screenshot
        );

    private MailSection Closing()
    {
        var isRecovery = notice.Kind == NoticeKind.Recovery;
        return new(
            null,
            Rows([
                .. notice
                    .Incident.Problems.Where(_ => isRecovery)
                    .Select(problem => ("Recovered", (string?)problem.Key)),
                ("URL", notice.Failures.Count == 0 ? context.PlayerUrl : null),
                ("Began", isRecovery ? When(notice.Incident.Since) : null),
                (
                    "Not shown",
                    notice.Failures.Count > MostFailures
                        ? $"{notice.Failures.Count - MostFailures} more failures, which the report has"
                        : null
                ),
                ("Time", When(context.Now)),
                ("CI run", context.RunUrl),
                .. context.Warnings.Select(warning => ("Warning", (string?)warning)),
            ])
        );
    }

    private List<(string, string)> Rows(params IEnumerable<(string Label, string? Value)> rows) =>
        [.. rows.Where(row => !string.IsNullOrEmpty(row.Value)).Select(row => (row.Label, Line(row.Value!)))];

    // A line break could start a header, and "=?" an encoded word that hides one.
    private string Line(string text) =>
        string.Concat(
                secrets
                    .Hide(text)
                    .Select(each =>
                        char.IsControl(each)
                        || char.GetUnicodeCategory(each)
                            is UnicodeCategory.LineSeparator
                                or UnicodeCategory.ParagraphSeparator
                            ? ' '
                            : each
                    )
            )
            .Replace("=?", "= ?", StringComparison.Ordinal);
}
