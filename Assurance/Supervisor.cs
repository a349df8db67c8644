namespace CastAcceptance.Assurance;

/// <summary>One scheduled check, from the first ping to the last: run, confirm, decide, store, send.</summary>
internal sealed class Supervisor
{
    // Beyond its two attempts, a run spends time on pings and on the mail server.
    private static readonly TimeSpan Overhead = TimeSpan.FromMinutes(3);

    private readonly CastSettings settings;
    private readonly Secrets secrets = new();
    private readonly Action<string> print;
    private readonly ResultsFolder folder;
    private readonly MailRoute route;

    /// <exception cref="SetupException">An address or another setting of the check is bad.</exception>
    public Supervisor(CastSettings settings, Action<string> print)
    {
        this.settings = settings;
        this.print = print;
        settings.Assurance.AddSecretsTo(secrets);
        secrets.AddTokensOf(settings.Player.Url);
        SettingRules.CheckRange("Assurance:LimitSeconds", settings.Assurance.LimitSeconds, 0.1, 86_400);
        SettingRules.CheckRange("Assurance:ReminderHours", settings.Assurance.ReminderHours, 0, 8760);
        if (
            settings.Assurance.PingUrl is { } ping
            && !(Uri.TryCreate(ping, UriKind.Absolute, out var url) && url.Scheme is "http" or "https")
        )
        {
            throw new SetupException("Assurance:PingUrl must be a full address that starts with http:// or https://.");
        }

        route = new(settings);
        folder = new(settings.PathTo(settings.Run.Results));
    }

    public TimeProvider Time { get; init; } = TimeProvider.System;

    /// <returns>0 if all passed or nothing is live, 1 if a scenario failed, 2 if the check or its mail is in
    /// trouble.</returns>
    public async Task<int> CheckAsync(Func<Task<RunResults>> attempt)
    {
        var assurance = settings.Assurance;
        var ping = new Ping(assurance.PingUrl, Say);
        var warnings = new List<string>();
        using var store = new StateStore(settings.PathTo(assurance.StateDirectory), assurance.Environment);
        store.Warned += warnings.Add;
        store.Warned += Say;

        // Held throughout, so that an older result can never be stored after a newer one.
        await store.LockAsync((2 * TimeSpan.FromSeconds(assurance.LimitSeconds)) + Overhead);
        await ping.StartAsync();
        var state = store.Read();
        var results = await Confirmation.RunAsync(attempt, Say);
        results = results with { SetupProblem = secrets.Hide(results.SetupProblem) };
        if (warnings.Count > 0)
            results = results.With("State", string.Join(' ', warnings));

        state = Decide(state, results, warnings);
        store.Write(state);
        var isPublished = Publish(results);
        var isDelivered = await new MailSender(route, folder, Say).DeliverAsync(state.Outbox, rest =>
            store.Write(state with { Outbox = rest })
        );

        var exitCode =
            !isDelivered || !isPublished || store.HasFailed || results.SetupProblem is not null ? 2
            : results.Succeeded ? 0
            : 1;
        await ping.EndAsync(exitCode == 0);
        return exitCode;
    }

    public async Task<int> SendTestMailAsync()
    {
        var now = Time.GetUtcNow();
        var mail = Compose(new(NoticeKind.Test, IncidentRules.Begin("", now), []), new(), []);
        return await new MailSender(route, folder, Say).DeliverAsync([mail], keep: null) ? 0 : 2;
    }

    public void Say(string text) => print(secrets.Hide(text));

    private AssuranceState Decide(AssuranceState state, RunResults results, IReadOnlyList<string> warnings)
    {
        var rules = new IncidentRules(
            TimeSpan.FromHours(settings.Assurance.ReminderHours),
            IsPartialRun: settings.Run.Scenario is not null
        );
        var (incident, notice) = rules.Decide(state.Incident, results, Time.GetUtcNow());
        if (notice is null && incident is not null)
            Say($"No new mail: people know of the incident that began {MailText.When(incident.Since)}.");

        // Reminders of a mail that nobody has yet would only pile up behind it.
        return
            notice is null || (notice.Kind == NoticeKind.Reminder && state.Outbox.Any(mail => mail.StillOwedTo is null))
            ? state with
            {
                Incident = incident,
            }
            : state with
            {
                Incident = incident,
                Outbox = [.. state.Outbox, Compose(notice, results, warnings)],
            };
    }

    private PendingMail Compose(Notice notice, RunResults results, IReadOnlyList<string> warnings) =>
        AlertMail.Compose(
            new(notice, MailContext.Of(settings, results, Time.GetUtcNow()) with { Warnings = warnings }, secrets),
            results
        );

    private bool Publish(RunResults results)
    {
        Say($"\n{results.Verdict}.");
        if (results.SetupProblem is { } problem)
            Say(problem);
        if (results.Facts.TryGetValue("Flaky", out var flaky))
            Say($"Flaky: {flaky}");
        try
        {
            folder.Prepare();
            ReportWriter.Write(results, folder);
            Say($"Report: {folder.Report}");
            return true;
        }
        catch (Exception error) when (error is SetupException or IOException or UnauthorizedAccessException)
        {
            Say(error.Message);
            return false;
        }
    }
}
