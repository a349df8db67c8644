namespace CastAcceptance.Assurance;

/// <summary>One part of the news, the same in a mail's text and its HTML.</summary>
internal sealed record NewsSection(
    string? Title,
    IReadOnlyList<(string Label, string Value)> Rows,
    string? Evidence = null,
    byte[]? Screenshot = null
);

/// <summary>The words of one mail or post, with secrets hidden and pages' text made harmless.</summary>
/// <param name="notices">All recoveries or none, the gravest first. There are none in a test.</param>
internal sealed class NewsText(IReadOnlyList<Notice> notices, NewsContext context, Secrets secrets)
{
    private const int LongestSubject = 200;
    private const int LongestReason = 4000;
    private const int LongestLine = 1000;
    private const int MostCauses = 10;
    private const int MostNamed = 2;

    public IReadOnlyList<Notice> Notices => notices;

    public NoticeKind Kind => notices is [var first, ..] ? first.Kind : NoticeKind.Test;

    public bool IsOwnTrouble => First?.IsOwnTrouble == true;

    public DateTimeOffset Date => context.Now;

    public string Subject => Words.Cut(Line($"[{context.EnvironmentName}] {Gist}"), LongestSubject);

    public string EnvironmentName => Line(context.EnvironmentName);

    public string Heading =>
        Line(
            Kind switch
            {
                NoticeKind.Test => "This is a test",
                NoticeKind.Recovery => $"{Who} {(notices.Count == 1 ? "passes" : "pass")} again",
                _ when IsOwnTrouble => Failure.OwnTrouble,
                _ when IsInstability => $"{Who} {(notices.Count == 1 ? "is" : "are")} unstable",
                NoticeKind.News => $"Something else is failing on {Who}",
                _ =>
                    $"{Who} {(notices.Count == 1 ? "is" : "are")} {(Kind == NoticeKind.Reminder ? "still " : "")}failing",
            }
        );

    public string Lead =>
        Kind switch
        {
            NoticeKind.Test => "Alerts from the scheduled check will reach you this way. Nothing was checked.",
            NoticeKind.Recovery => $"Everything that failed has passed, after {Lasted}.",
            _ when IsOwnTrouble => "The check could not do its work, so nothing is known about the player.",
            NoticeKind.Reminder => $"The incident has lasted {Lasted}. You will be told when it ends.",
            _ when IsInstability =>
                "The first attempt keeps failing, although the rerun passes. You will be told when a first attempt passes.",
            _ => "The check failed twice in a row. You will be told when it passes again.",
        };

    public IReadOnlyList<NewsSection> Sections => field ??= [.. Causes.Take(MostCauses).Select(Describe), Closing()];

    // A failure must not be told under the milder word.
    private bool IsInstability => notices.SelectMany(notice => notice.Failures).All(failure => failure.IsInstability);

    private Failure? First => notices.SelectMany(notice => notice.Failures).FirstOrDefault();

    private List<IGrouping<string, (Notice Notice, Failure Failure)>> Causes =>
        field ??= [
            .. notices
                .SelectMany(notice => notice.Failures, (notice, failure) => (notice, failure))
                .GroupBy(each => each.failure.SharedCause),
        ];

    private string Who =>
        string.Join(", ", notices.Take(MostNamed).Select(notice => notice.Check.Name))
        + (notices.Count > MostNamed ? $" and {notices.Count - MostNamed} more" : "");

    private string Lasted => Span(context.Now - notices.Min(notice => notice.Incident.Since));

    private string Gist =>
        Kind switch
        {
            NoticeKind.Test => "Test mail from CastAcceptance",
            NoticeKind.Recovery => $"Recovered: {Who}, after {Lasted}",
            _ when IsInstability => $"{(Kind == NoticeKind.Reminder ? "Still unstable" : "Unstable")}: {Trouble}",
            NoticeKind.Reminder => $"Still failing: {Trouble}",
            NoticeKind.News => $"Also failing: {Trouble}",
            _ => $"Failing: {Trouble}",
        };

    private string Trouble =>
        $"{(IsOwnTrouble ? $"{Failure.OwnTrouble}: " : "")}{Who}: {First!.Cause}{(Causes.Count > 1 ? $" (and {Words.Count(Causes.Count - 1, "other cause")})" : "")}";

    public static string When(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);

    public static string Span(TimeSpan time) =>
        time.TotalHours >= 1 ? $"{(int)time.TotalHours} h {time.Minutes} min" : $"{Math.Max(time.Minutes, 0)} min";

    public override string ToString() =>
        string.Join("\n\n", [$"{Heading} ({EnvironmentName})", Lead, .. Sections.Select(Plain)]) + "\n";

    /// <summary>A post has no room for the evidence.</summary>
    public Post ToPost() =>
        new(
            Kind,
            Subject,
            string.Join("\n\n", [Lead, .. Sections.Select(section => Plain(section with { Evidence = null }))]),
            EnvironmentName,
            context.Now,
            [
                .. notices.Select(notice => new PostedCheck(
                    Line(notice.Check.Name),
                    notice.Kind,
                    notice.Incident.Since,
                    [.. notice.Failures.Select(failure => Line(failure.Cause)).Distinct()]
                )),
            ]
        );

    private static string Plain(NewsSection section)
    {
        var rows = section.Rows.Select(row => $"{(row.Label.Length == 0 ? "" : $"{row.Label}:"), -12} {row.Value}");
        var evidence = section.Evidence is null ? null : $"Evidence:\n  {section.Evidence.ReplaceLineEndings("\n  ")}";
        return string.Join('\n', rows.Prepend(section.Title).Append(evidence).OfType<string>());
    }

    private static string? PageOf(Notice notice) =>
        notice.Failures.Select(failure => failure.Url).FirstOrDefault(url => WebOrigin.AddressIn(url) is not null)
        ?? notice.Results.Facts.GetValueOrDefault(LiveProgramme.PageFact)
        ?? notice.Results.Facts.GetValueOrDefault("Player")
        ?? notice.Check.Settings.Url
        ?? notice.Check.Settings.Receiver.Url;

    /// <summary>One cause, every check that it fails, and the evidence of the first.</summary>
    private NewsSection Describe(IGrouping<string, (Notice Notice, Failure Failure)> same)
    {
        var (first, isAlike) = (same.First().Failure, same.DistinctBy(each => each.Failure.Cause).Count() == 1);
        var rows = new List<(string, string?)>();
        foreach (var (notice, failure) in same.DistinctBy(each => each.Notice.Check.Id))
        {
            var since = When(notice.Incident.Problems.First(problem => problem.Key == failure.Key).Since);
            rows.AddRange(("Check", $"{notice.Check.Name}, since {since}"), ("URL", PageOf(notice)));
            rows.Add(("Cause", isAlike ? null : failure.Cause));
        }

        var titles = string.Join("; ", same.Select(each => each.Failure.Title).Distinct());
        rows.AddRange(("Failed", first.IsOwnTrouble ? null : titles), ("Step", first.Step));
        var evidence = string.Join('\n', first.Evidence.Split('\n').Select(Line));
        var shown = string.IsNullOrWhiteSpace(evidence) ? null : Words.Cut(evidence, LongestReason);
        return new(Line(isAlike ? first.Cause : same.Key), Rows(rows), shown, first.Screenshot);
    }

    private NewsSection Closing()
    {
        var rows = new List<(string, string?)>();
        foreach (var notice in notices.Where(notice => notice.Kind == NoticeKind.Recovery))
        {
            rows.Add(("Recovered", $"{notice.Check.Name}, failing since {When(notice.Incident.Since)}"));
            rows.Add(("URL", PageOf(notice)));
        }

        var unshown = Causes.Skip(MostCauses).SelectMany(same => same, (_, each) => each.Notice.Check.Name).Distinct();
        rows.AddRange(("In the report", string.Join(", ", unshown)), ("Time", When(Date)), ("CI run", context.RunUrl));
        rows.AddRange(context.Warnings.Select(warning => ("Warning", (string?)warning)));
        return new(null, Rows(rows));
    }

    private List<(string, string)> Rows(params IEnumerable<(string Label, string? Value)> rows) =>
        [.. rows.Where(row => !string.IsNullOrEmpty(row.Value)).Select(row => (row.Label, Line(row.Value!)))];

    // A line break could start a header, and "=?" an encoded word that hides one.
    private string Line(string text) =>
        Regex.Replace(Words.Cut(secrets.Hide(text), LongestLine), @"[\p{Cc}\p{Zl}\p{Zp}]", " ").Replace("=?", "= ?");
}
