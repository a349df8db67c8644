using System.Reflection;
using CastAcceptance.Runner.Running;

namespace CastAcceptance.Runner.Exploring;

/// <summary>Searches a page for orders of events that break it, on all workers. docs/exploring.md describes it.</summary>
internal sealed class Explorer(CastRun run, Assembly features, ConsoleProgress console)
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(10);

    private readonly Stopwatch clock = new();

    public async Task RunAsync()
    {
        // Reqnroll traces every step there.
        Console.SetOut(TextWriter.Null);
        await TestRunnerManager.OnTestRunStartAsync(features);
        try
        {
            await SearchAsync(await PrepareAsync());
        }
        catch (Exception error)
        {
            // Whatever it was, what has been found is still reported.
            run.Log.Abort(error as SetupException ?? new($"The explorer itself failed. {error}", error));
        }

        await TestRunnerManager.OnTestRunEndAsync(features);
    }

    private async Task<RunSetup> PrepareAsync()
    {
        if (run.Settings.Sender.UsesBrowsersRouter || run.Settings.Receiver.Url is not null)
        {
            throw new SetupException(
                "Exploring takes a sender's page on the stand-in router. Leave out Sender:Router and Receiver:Url."
            );
        }

        var setup = await SharedRun.CheckOnceAsync(ownBrowsers: true);
        if (setup.Profile.Url is null)
            throw new SetupException(PlayerUnderTest.NoneNamed);
        setup = await SharedRun.CompleteOnceAsync(setup);
        return setup.Traits switch
        {
            { Reached: TrialProgress.Untestable } traits => throw new SetupException(traits.Obstacle!),
            { SpeaksOwnProtocol: true } => throw new SetupException(
                "The player speaks a protocol of its own, and the explorer judges by the standard media messages."
            ),
            _ => setup,
        };
    }

    private async Task SearchAsync(RunSetup setup)
    {
        var (settings, workers) = (run.Settings.Explore, run.Settings.Run.Workers);
        var seed = settings.Seed ?? Random.Shared.Next(1, 1_000_000);
        var (tally, report) = (new ExploreTally(setup), new ExploreReport(run, setup));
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
            await working.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        _ = closing.Value;
        await working;
        if (!tally.HasCast && report.Count == 0 && setup.Traits!.Reached == TrialProgress.Plays)
            throw new SetupException("No walk got as far as casting, so nothing was tested. Raise Explore:Seconds.");
    }

    private async Task WorkAsync(RunSetup setup, Search search, ExploreReport report, Func<bool> hasTime)
    {
        var steps = new StepRunner(features);
        await steps.OpenAsync();
        try
        {
            await new ExploreWorker(new(steps, setup, run.Secrets), search, report).RunAsync(hasTime);
        }
        finally
        {
            await steps.CloseAsync();
        }
    }
}
