namespace CastAcceptance.StepDefinitions;

/// <summary>This process's one run, whether `dotnet test`, an IDE or <see cref="CastRunner"/> started it.</summary>
internal static class SharedRun
{
    private static readonly Lazy<CastRun> Run = new(Create);
    private static readonly Lock Sync = new();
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
            return preflight ??= Task.Run(() => CheckAsync(ownBrowsers));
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
    public static async Task<RunResults> FinishAsync()
    {
        var results = Current.Log.Summarize();
        if (written?.Scenarios.Count == results.Scenarios.Count)
            return written;
        written = results;
        if (Directory.Exists(Current.Results.Path))
            ReportWriter.Write(results, Current.Results);
        if (!HasConsole && (results.Scenarios.Count > 0 || results.SetupProblem is not null))
        {
            Tell([
                .. results.Warnings.Select(warning => $"Warning: {warning.Text}"),
                $"Report: {Current.Results.Report}",
            ]);
        }

        await Current.DisposeAsync();
        return results;
    }

    private static async Task<RunSetup> CheckAsync(bool ownBrowsers)
    {
        var setup = await Preflight.CheckAsync(Current, ownBrowsers);
        return ownBrowsers && Current.Settings.Assurance.IsAttempt
            ? await LiveTrial.CompleteAsync(Current, setup)
            : setup;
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
                Tell(text);
        };
        return run;
    }

    // By default `dotnet test` shows nothing of a test's output but this stream.
    private static void Tell(params string[] lines) =>
        new ConsoleProgress(NUnit.Framework.TestContext.Error, total: 0).Write(string.Join('\n', lines));
}
