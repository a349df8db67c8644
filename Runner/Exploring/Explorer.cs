namespace CastAcceptance.Runner.Exploring;

/// <summary>Searches a page for orders of events that break it, on all workers. docs/exploring.md describes it.</summary>
internal sealed class Explorer(TestRun stages, Assembly features, ConsoleProgress console)
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(10);

    private readonly CastRun run = stages.Shared;
    private readonly Stopwatch clock = new();

    public async Task RunAsync()
    {
        if (run.Settings.Sender.UsesBrowsersRouter)
        {
            throw new SetupException(
                "Exploring takes a sender's page on the stand-in router. Leave out Sender:Router."
            );
        }

        if ((await stages.DiscoverAsync(ownBrowsers: true, needsAbilities: false, tags: []))?.Profile is { Url: null })
            throw new SetupException(PlayerUnderTest.NoneNamed);
        if (
            await stages.DiscoverAsync(ownBrowsers: true, needsAbilities: true, tags: [])
            is not { Abilities: { } abilities } setup
        )
        {
            return;
        }
        if (abilities.Reached == TrialProgress.Untestable)
            throw new SetupException(abilities.StopReason!);
        SuiteGate.RequireReceiver(abilities);
        await SearchAsync(setup);
    }

    private async Task SearchAsync(RunSetup setup)
    {
        var (settings, workers) = (run.Settings.Explore, run.Settings.Run.Workers);
        var seed = settings.Seed ?? Random.Shared.Next(1, 1_000_000);
        var (tally, report) = (new ExploreTally(setup), new ExploreReport(run, setup, stages.Traces));
        run.Log.Facts["Explore:Seed"] = $"{seed}, on {Words.Count(workers, "worker")}";
        console.Write($"Exploring for {Words.Number(settings.Seconds)} s with the seed {seed}.");

        clock.Start();
        void Print() =>
            console.Write($"[{clock.Elapsed.TotalSeconds, 4:0} s] {tally}; {Words.Count(report.Count, "finding")}");
        var closing = new Lazy<ExploreReport>(() =>
        {
            Print();
            report.Close(tally);
            return report;
        });
        Interruption.Coming += () => _ = closing.Value;
        bool HasTime() => clock.Elapsed.TotalSeconds < settings.Seconds;
        var seeds = new Random(seed);
        var searches = Enumerable.Range(0, workers).Select(_ => new Search(new(seeds.Next()), tally, HasTime));
        var working = Task.WhenAll(
            searches.Select(search => Task.Run(() => WorkAsync(setup, search, report, HasTime)))
        );
        await using (new Timer(_ => Print(), null, ProgressInterval, ProgressInterval))
            await working.IgnoringFailure();

        _ = closing.Value;
        await working;
        if (!tally.HasCast && report.Count == 0 && setup.Abilities!.Reached == TrialProgress.Plays)
            throw new SetupException("No walk got as far as casting, so nothing was tested. Raise Explore:Seconds.");
    }

    private async Task WorkAsync(RunSetup setup, Search search, ExploreReport report, Func<bool> hasTime)
    {
        await using var steps = new StepRunner(features);
        await new ExploreWorker(new(steps, setup, run.Secrets), search, report).RunAsync(hasTime);
    }
}
