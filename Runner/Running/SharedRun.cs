using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Runner.Reports;

namespace CastAcceptance.Runner.Running;

/// <summary>This process's one run, whether `dotnet test`, an IDE or <see cref="ConsoleRun"/> started it.</summary>
internal static class SharedRun
{
    private static readonly Lazy<CastRun> Run = new(Create);
    private static readonly Lock Sync = new();
    private static readonly Lock Writing = new();
    private static Task<RunSetup>? preflight;
    private static Task<RunSetup>? trial;
    private static RunResults? written;

    public static CastRun Current => Run.Value;

    /// <summary>Whether our own runner is telling the user how the run goes.</summary>
    public static bool HasConsole { get; set; }

    /// <exception cref="SetupException">The run cannot start.</exception>
    public static Task<RunSetup> CheckOnceAsync(bool ownBrowsers)
    {
        lock (Sync)
            return preflight ??= Task.Run(() => Preflight.CheckAsync(Current, ownBrowsers));
    }

    /// <summary>
    /// Learns how the player is built, unless the preflight had to. That takes one of our own browsers.
    /// </summary>
    public static Task<RunSetup> CompleteOnceAsync(RunSetup setup)
    {
        lock (Sync)
        {
            return trial ??= setup.Traits is null
                ? Task.Run(() => TrialRun.CompleteAsync(Current, setup))
                : Task.FromResult(setup);
        }
    }

    /// <summary>
    /// Ends the browsers and servers, and writes the reports. A later call writes again only if there is news.
    /// </summary>
    /// <exception cref="SetupException">There is no report, and no runner of ours to say so.</exception>
    public static async Task<RunResults> FinishAsync()
    {
        RunResults results;
        string? unwritten;
        lock (Writing)
        {
            results = Current.Log.Summarize();
            if (written is { } before && (before.IsCutShort || before.Scenarios.Count == results.Scenarios.Count))
                return before;
            (results, unwritten) = Publish(results);
        }

        if (!HasConsole && unwritten is null && (results.Scenarios.Count > 0 || results.SetupProblem is not null))
        {
            Print([
                .. results.Warnings.Select(warning => $"Warning: {warning.Text}"),
                $"Report: {Current.Results.Report}",
            ]);
        }

        await Current.DisposeAsync();
        return HasConsole || unwritten is null ? results : throw new SetupException(unwritten);
    }

    /// <summary>Writes the reports of a process that is about to end. Returns null if the run had finished.</summary>
    public static RunResults? FinishEarly(Action closeLog)
    {
        lock (Writing)
        {
            if (written is not null)
                return null;
            closeLog();
            var (results, _) = Publish(Current.Log.Summarize());

            // Reqnroll would complain there of the scenarios under way. We write past NUnit, which has taken it.
            Console.SetOut(TextWriter.Null);
            var console = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
            new ConsoleProgress(console, total: 0).Conclude(results, Current.Results.Report);
            return results;
        }
    }

    // A disk without room is the run's own trouble, whatever the scenarios made of it.
    private static (RunResults Results, string? Unwritten) Publish(RunResults results)
    {
        var usedBrowserHere = preflight is not null && Current.Settings.Browser.Grid is null;
        if (usedBrowserHere && !results.Succeeded && TempSpace.FindShortage() is { } shortage)
            results = results.StoppedBy(shortage);
        var unwritten = Directory.Exists(Current.Results.Path) ? TryWrite(results) : null;
        written = unwritten is null ? results : results.StoppedBy(unwritten);
        return (written, unwritten);
    }

    /// <summary>Returns null, or why it could not.</summary>
    private static string? TryWrite(RunResults results)
    {
        try
        {
            ReportWriter.Write(results, Current.Results);
            return null;
        }
        catch (SetupException problem)
        {
            // A report that did fit could say that all went well.
            Current.Results.RemoveReports();
            return problem.Message;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return $"The job summary cannot be written: {error.Message}";
        }
    }

    private static CastRun Create()
    {
        CastRun? run = null;
        try
        {
            run = new(SettingsLoader.Load());
            run.Results.MovedAside += text => run.Log.Warn(new("Run:Results", text));
            run.Results.Prepare();
            ProfileWriter.LeaveToUser(run.Settings.Player.Profile, run.Settings.Folder);
        }
        catch (SetupException problem)
        {
            // Even so, a CI server should find a report that says why, in the folder where it will look.
            run ??= new(
                new()
                {
                    Run =
                    {
                        Results = Environment.GetEnvironmentVariable("CAST_Run__Results") ?? new RunSettings().Results,
                    },
                }
            );
            run.Log.Abort(problem);
        }

        run.Log.Announced += text =>
        {
            if (!HasConsole)
                Print(text);
        };
        Interruption.Watch(run);
        return run;
    }

    // By default `dotnet test` shows nothing of a test's output but this stream.
    private static void Print(params string[] lines) =>
        new ConsoleProgress(NUnit.Framework.TestContext.Error, total: 0).Write(string.Join('\n', lines));
}
