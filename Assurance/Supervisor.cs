namespace CastAcceptance.Assurance;

/// <summary>One scheduled run, from the first ping to the last: check, confirm, decide, store, send.</summary>
internal sealed class Supervisor
{
    // Beyond its attempts, a run spends time on pings and on its destinations.
    private static readonly TimeSpan Overhead = TimeSpan.FromMinutes(3);

    private readonly AllSettings settings;
    private readonly Secrets secrets = new();
    private readonly Action<string> print;
    private readonly ResultsFolder folder;
    private readonly IReadOnlyList<Check> checks;
    private readonly MailRoute route;
    private readonly Webhook? webhook;

    /// <exception cref="SetupException">An address or another setting of the check is bad.</exception>
    public Supervisor(AllSettings settings, Action<string> print)
    {
        (this.settings, this.print) = (settings, print);
        var assurance = settings.Assurance;
        settings.AddSecretsTo(secrets);
        SettingRules.CheckRange("Assurance:LimitSeconds", assurance.LimitSeconds, 0.1, 86_400);
        SettingRules.CheckRange("Assurance:RunLimitSeconds", assurance.RunLimitSeconds, 0.1, 86_400);
        SettingRules.CheckRange("Assurance:Concurrency", assurance.Concurrency, 1, 64);
        SettingRules.CheckRange("Assurance:ReminderHours", assurance.ReminderHours, 0, 8760);
        if (assurance.PingUrl is { } ping && WebOrigin.AddressIn(ping) is null)
            throw new SetupException("Assurance:PingUrl must be a full address that starts with http:// or https://.");

        checks = CheckList.Of(settings, secrets);
        route = new(settings, secrets);
        webhook = Webhook.Of(assurance.Webhook);
        folder = new(settings.PathTo(settings.Run.Results));
        folder.MovedAside += Say;
    }

    public TimeProvider Time { get; init; } = TimeProvider.System;

    public StopRequest Stop { get; } = new();

    // With no destination at all, mail is written to files, so that a newcomer can see what it would say.
    private bool WantsMail => route.Smtp.Host is not null || webhook is null;

    /// <param name="attempt">Runs one check once, and is given where to print.</param>
    /// <returns>0 if all passed or nothing is live, 1 if a scenario failed, 2 if a check or a destination is in trouble.</returns>
    public async Task<int> CheckAsync(Func<Check, Action<string>, Task<RunResults>> attempt)
    {
        var assurance = settings.Assurance;
        var ping = new Ping(assurance.PingUrl, Say);
        var warnings = new List<string>();
        using var store = new StateStore(settings.PathTo(assurance.StateDirectory), assurance.Environment);
        store.Warned += warnings.Add;
        store.Warned += Say;

        // Held throughout, so that an older result can never be stored after a newer one.
        await store.LockAsync(
            CheckRunner.LastStart(assurance) + TimeSpan.FromSeconds(assurance.LimitSeconds) + Overhead,
            Stop
        );

        // The results folder may still be the earlier run's.
        if (Stop.IsRequested)
        {
            Say("The run was cut short before it began.");
            return Stop.ExitCode;
        }

        await ping.StartAsync();
        if (assurance.Checks.Count > 0 && settings.Player.Url is not null)
            Say("Assurance:Checks lists the pages to check, so Player:Url is not used.");
        LeaveProfilesToUser();
        var before = store.Read();
        var confirmed = await new CheckRunner(settings, AttemptUnlessStopped, secrets, Time, Say).RunAsync(
            checks,
            check => before.Checks.GetValueOrDefault(check.Id)?.Changes is null or [.., { Health: Health.Trouble }]
        );

        var context = NewsContext.Of(settings, confirmed[0], Time.GetUtcNow()) with { Warnings = warnings };
        var finished = confirmed.Where(each => !each.Results.IsCutShort).ToList();
        var (results, state, statusPage) = Decide(store, before, finished, context);
        SayWhatIsKnown(results.Select(each => state.Checks[each.Check.Id]), context.Now);
        store.Write(state);
        var merged = MergedResults.Of([.. results, .. confirmed.Where(each => each.Results.IsCutShort)]);
        var isPublished = Publish(
            warnings.Count == 0 ? merged : merged.With("State", string.Join(' ', warnings)),
            merged.IsCutShort ? null : statusPage
        );
        var isDelivered = await DeliverAsync(state, store.Write);
        if (!isDelivered && !store.HasFailed)
            Say("What was not sent is kept, and the next run will send it.");

        var isTroubled = results.Any(each => each.Results.SetupProblem is not null);
        var exitCode =
            merged.IsCutShort ? Stop.ExitCode
            : isTroubled || !isDelivered || !isPublished || store.HasFailed ? 2
            : results.All(each => each.Results.Succeeded) ? 0
            : 1;
        await ping.EndAsync(exitCode == 0);
        return exitCode;

        Task<RunResults> AttemptUnlessStopped(Check check, Action<string> say) =>
            Stop.IsRequested ? Task.FromResult(Stop.CutShort()) : attempt(check, say);
    }

    /// <summary>Tries the webhook, and every list of recipients.</summary>
    public async Task<int> SendTestMailAsync()
    {
        var text = new NewsText([], NewsContext.Of(settings, new(checks[0], new()), Time.GetUtcNow()), secrets);
        var lists = checks.Select(check => check.Settings.Name).DistinctBy(route.AudienceOf);
        var trial = new AssuranceState
        {
            Outbox = [.. lists.Where(_ => WantsMail).Select(name => AlertMail.Compose(text) with { Check = name })],
            Posts = [text.ToPost()],
        };
        var isDelivered = await DeliverAsync(trial, _ => { });
        if (webhook is { ConfirmsDelivery: false })
        {
            Say(
                "Teams accepts a post before it delivers it. Look for the test in the channel, or else in the workflow's run history."
            );
        }
        return isDelivered ? 0 : 2;
    }

    private void Say(string text) => print(secrets.Hide(text));

    // Before any attempt, since one check may save a profile where another's lies.
    private void LeaveProfilesToUser()
    {
        try
        {
            foreach (var profile in checks.Select(check => check.Settings.Profile).Distinct())
                ProfileWriter.LeaveToUser(profile, settings.Folder);
        }
        catch (SetupException problem)
        {
            Say(problem.Message);
        }
    }

    // No check of the file can foresee every value that breaks something, so whatever does counts as damage.
    private Decision Decide(StateStore store, AssuranceState before, List<CheckResult> confirmed, NewsContext context)
    {
        try
        {
            return Decide(before, confirmed, context);
        }
        catch (Exception damage) when (before.Checks.Count > 0 || before.Incident is not null)
        {
            store.SetAside(damage);
            var fresh = before with { Incident = null, Checks = new Dictionary<string, CheckRecord>() };
            return Decide(fresh, confirmed, context);
        }
    }

    private Decision Decide(AssuranceState stored, List<CheckResult> confirmed, NewsContext context)
    {
        var before = FormerIds.Migrate(stored, [.. confirmed.Select(each => each.Check)], secrets);
        var results = confirmed
            .Select(each => Instability.Judge(each, before.Checks.GetValueOrDefault(each.Check.Id)))
            .ToList();
        var rules = new IncidentRules(
            TimeSpan.FromHours(settings.Assurance.ReminderHours),
            IsPartialRun: settings.Run.Scenario is not null || new TagFilter(settings.Run.Tag).Excluded.Any()
        );
        var state = new AlertPlanner(rules, WantsMail ? route : null, webhook is not null, notices =>
            new(notices, context, secrets)
        ).Decide(before, results, context.Now);

        // Earlier releases stored causes with secrets that they did not know for such.
        var records = new Masking(secrets).Apply(state.Checks.Values.ToList());
        return new(results, state, StatusPage.Render(context.EnvironmentName, records, context.Now));
    }

    private void SayWhatIsKnown(IEnumerable<CheckRecord> records, DateTimeOffset now)
    {
        foreach (var each in records.Where(record => record.Incident?.LastTold < now))
        {
            Say(
                $"No news of {each.Name}: people know of the incident that began {NewsText.When(each.Incident!.Since)}."
            );
        }
    }

    // Neither destination waits for the other to work.
    private async Task<bool> DeliverAsync(AssuranceState state, Action<AssuranceState> keep)
    {
        void KeepPosts(IReadOnlyList<Post> rest, DateTimeOffset? notBefore) =>
            keep(state = state with { Posts = rest, PostsNotBefore = notBefore });
        var isPosted =
            webhook is null || await webhook.DeliverAsync(state.Posts, state.PostsNotBefore, KeepPosts, Time, Say);
        var mail = new MailSender(route, folder, Say);
        return await mail.DeliverAsync(state.Outbox, rest => keep(state with { Outbox = rest })) && isPosted;
    }

    /// <summary>A run that did not finish has no status page, and leaves the last one standing.</summary>
    private bool Publish(RunResults results, string? statusPage)
    {
        Say($"\n{results.Verdict}.");
        if (results.SetupProblem is { } stopped)
            Say(stopped);
        foreach (var finding in Finding.AllIn(results).Where(_ => checks is not [{ IsAlone: true }]))
            Say($"  {string.Join(", ", finding.Scenarios.Select(each => each.Feature).Distinct())}: {finding.Cause}");
        if (results.Facts.TryGetValue(Confirmation.FlakyFact, out var flaky))
            Say($"Flaky: {flaky}");
        var problem = ReportWriter.TryWrite(results, folder);
        Say(problem ?? $"Report: {folder.Report}");
        try
        {
            if (problem is null && statusPage is not null)
                Say($"Status: {folder.Write(StatusPage.FileName, statusPage)}");
        }
        catch (SetupException error)
        {
            Say(problem = error.Message);
        }

        return problem is null;
    }

    private sealed record Decision(IReadOnlyList<CheckResult> Results, AssuranceState State, string StatusPage);
}
