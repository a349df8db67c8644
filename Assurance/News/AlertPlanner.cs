namespace CastAcceptance.Assurance;

/// <summary>Turns a run's results into the next state: each check's incident and history, and the news that is owed.</summary>
/// <param name="route">Who gets each check's mail. Null if no mail is wanted.</param>
/// <param name="word">Puts notices into words.</param>
internal sealed class AlertPlanner(
    IncidentRules rules,
    MailRoute? route,
    bool hasWebhook,
    Func<IReadOnlyList<Notice>, NewsText> word
)
{
    public AssuranceState Decide(AssuranceState state, IReadOnlyList<CheckResult> results, DateTimeOffset now)
    {
        var records = state
            .Checks.Where(each =>
                now - each.Value.LastRun < CheckRecord.Memory || results.Any(result => result.Check.Id == each.Key)
            )
            .ToDictionary();
        var heir = results.FirstOrDefault(result =>
            !result.Check.IsList && records.GetValueOrDefault(result.Check.Id)?.Incident is null
        );
        var (notices, outbox) = (new List<Notice>(), state.Outbox.ToList());
        foreach (var audience in results.GroupBy(result => route?.AudienceOf(result.Check.Settings.Name)))
        {
            // Incidents that begin together share their first mail.
            var (thread, theirs) = (AlertMail.NewId(), new List<Notice>());
            foreach (var result in audience)
            {
                var record = records.GetValueOrDefault(result.Check.Id) ?? new(result.Check.Name);
                var open = record.Incident ?? (ReferenceEquals(result, heir) ? state.Incident : null);
                var (incident, notice) = rules.Decide(open, result, thread, now);
                records[result.Check.Id] = record.After(result, incident, now);
                if (notice is not null)
                    theirs.Add(notice);
            }

            notices.AddRange(theirs);
            if (route is null)
                continue;
            var isWaiting = state.Outbox.Any(mail =>
                mail.StillOwedTo is null && route.AudienceOf(mail.Check) == audience.Key
            );
            outbox.AddRange(
                Batches(theirs, isWaiting)
                    .Select(batch => AlertMail.Compose(word(batch)) with { Check = batch[0].Check.Settings.Name })
            );
        }

        var posts = Batches(hasWebhook ? notices : [], state.Posts.Count > 0).Select(batch => word(batch).ToPost());
        return state with
        {
            Incident = heir is null ? state.Incident : null,
            Checks = records,
            Outbox = outbox,
            Posts = [.. state.Posts, .. posts],
        };
    }

    /// <summary>
    /// Recoveries go apart from failures, since people filter on the subject. Reminders of news that nobody has yet would only
    /// pile up behind it.
    /// </summary>
    private static IEnumerable<IReadOnlyList<Notice>> Batches(List<Notice> notices, bool isWaiting) =>
        notices
            .Where(notice => !isWaiting || notice.Kind != NoticeKind.Reminder)
            .OrderBy(notice => notice.Kind)
            .ThenBy(notice => notice.Failures is [{ IsOwnTrouble: true } or { IsInstability: true }, ..])
            .GroupBy(notice => notice.Kind == NoticeKind.Recovery)
            .Select(same => same.ToList());
}
