using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Runner.Exploring;
using CastAcceptance.Runner.Options;
using CastAcceptance.Runner.Reports;
using CastAcceptance.Runner.Traces;

namespace CastAcceptance.Runner.Running;

/// <summary>
/// One run, in its stages: options, plan, discovery, scenarios and reports. `dotnet test` and <see cref="ConsoleRun"/>
/// differ only in who hands the scenarios to Reqnroll.
/// </summary>
internal sealed class TestRun(CastRun shared, RunOptions options, ConsoleProgress? console)
{
    private const int MostMistakes = 20;

    private readonly Lock sync = new();
    private readonly DiscoveryStages discovery = new(shared);
    private RunResults? written;
    private int problemsShown;

    public CastRun Shared => shared;

    public TraceFiles Traces { get; } = new(shared);

    public RerunCommand Rerun => field ??= new(options, options.Settings.Variables);

    /// <summary>Whether our own runner hands out the scenarios, and tells the user how they go.</summary>
    public bool HasConsole => console is not null;

    /// <summary>The first stage. A mistake in the settings gives a run that has stopped already.</summary>
    public static async Task<TestRun> StartAsync(
        Assembly features,
        RunOptions options,
        Func<CastSettings> read,
        ConsoleProgress? console
    )
    {
        CastRun? shared = null;
        try
        {
            var hostType = features.GetTypes().FirstOrDefault(type => type.IsAssignableTo(typeof(IPlayerHost)));
            var host = hostType is null ? null : (IPlayerHost?)Activator.CreateInstance(hostType);
            shared = new(host is null ? read() : await host.StartAsync(read()), options.Respell);
            if (host is not null)
                shared.Servers.Add(host);
            shared.Results.MovedAside += text => shared.Log.Warn(new("Run:Results", text));
            shared.Results.Prepare();
            shared.Results.Clear(ResultsFolder.TracesName);

            ProfileWriter.LeaveToUser(shared.Settings.Player.Profile, shared.Settings.Folder);
        }
        catch (Exception problem)
        {
            // Even so, a CI server should find a report that says why, in the folder where it will look.
            shared ??= new(options.Settings.LoadOnly<CastSettings>(["Run:Results"], _ => { }), options.Respell);
            shared.Log.Abort(problem);
        }

        var run = new TestRun(shared, options, console);
        shared.Log.Announced += console is null ? Print : console.Write;
        Interruption.Watch(run, options.Explores);
        return run;
    }

    /// <summary>The second stage. Returns the scenarios that the settings choose, which only our own runner heeds.</summary>
    public GherkinScenario[] Plan(FeatureFiles files)
    {
        var named = HasConsole ? AddLoose(files) : [];
        var filter = new ScenarioFilter(shared.Settings);
        var all = files.All.SelectMany(file => file.Scenarios).SelectMany(each => each.Examples()).ToList();
        bool IsChosen(GherkinScenario each) =>
            (named is [] || named.Contains(each.File))
            && filter.Chooses(
                each.Source.Name,
                each.Tags,
                $"{each.File.Shown}:{each.Line}",
                $"{each.File.Shown}:{each.Source.Location.Line}"
            );
        PlannedScenario[] planned =
        [
            .. all.Select(each => new PlannedScenario(each.Source.Name, each.Tags, IsChosen(each))),
        ];
        shared.Plan = new(planned, IsExact: HasConsole) { IsTitleOfFinding = Playbook.IsTitleOfFinding };
        GherkinScenario[] chosen = [.. all.Where((_, index) => planned[index].IsChosen)];

        var mistakes = files
            .All.Select(file => file.Unclaimed)
            .OfType<string>()
            .Concat(chosen.SelectMany(files.MistakesIn));
        if (string.Join('\n', mistakes.Distinct().Take(MostMistakes)) is [_, ..] text)
            shared.Log.Abort(new SetupException(text));
        return chosen;
    }

    /// <summary>The third stage. The first scenario that needs it sets it off, since only that knows whose browser it uses.</summary>
    /// <inheritdoc cref="DiscoveryStages.ReachAsync" path="/param"/>
    /// <returns>Null if the run has stopped.</returns>
    /// <exception cref="CheckFailedException">The page hangs, or will not open again.</exception>
    public async Task<RunSetup?> DiscoverAsync(bool ownBrowsers, bool needsAbilities, IReadOnlyList<string> tags)
    {
        try
        {
            return await discovery.ReachAsync(ownBrowsers, needsAbilities, tags);
        }
        catch (Exception problem) when (problem is not CheckFailedException)
        {
            shared.Log.Abort(problem);
            return null;
        }
    }

    /// <summary>True for one scenario, which carries the message of a run that has stopped.</summary>
    public bool IsFirstToStop() => Interlocked.Increment(ref problemsShown) == 1;

    /// <summary>The last stage: writes the reports, and ends the browsers and servers.</summary>
    /// <exception cref="SetupException">There is no report, and no runner of ours to say so.</exception>
    public async Task<RunResults> FinishAsync()
    {
        string? unwritten;
        lock (sync)
        {
            if (written is not null)
                return written;
            (written, unwritten) = Publish();
        }

        if (!HasConsole && unwritten is null && (written.Scenarios.Count > 0 || written.SetupProblem is not null))
        {
            Print(
                string.Concat(written.Warnings.Select(warning => $"Warning: {warning.Text}\n"))
                    + $"Report: {shared.Results.Report}"
            );
        }
        await shared.DisposeAsync();
        return HasConsole || unwritten is null ? written : throw new SetupException(unwritten);
    }

    /// <summary>Writes the reports of a process that is about to end. Returns null if the run had finished.</summary>
    public RunResults? FinishEarly(Action closeLog)
    {
        lock (sync)
        {
            if (written is not null)
                return null;
            console?.End();
            closeLog();

            (written, _) = Publish();

            // Reqnroll would complain there of the scenarios under way. We write past NUnit, which may have taken it.
            Console.SetOut(TextWriter.Null);
            new ConsoleProgress(new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true }).Conclude(
                written,
                shared.Results.Report
            );
            return written;
        }
    }

    /// <summary>Returns those that the command named.</summary>
    private IReadOnlyList<FeatureFile> AddLoose(FeatureFiles files)
    {
        if (shared.Settings.Run.Features is { } always)
            files.AddLoose([shared.Settings.PathTo(always)]);
        return files.AddLoose(options.Files);
    }

    // By default `dotnet test` shows nothing of a test's output but this stream.
    private static void Print(string text) => new ConsoleProgress(NUnit.Framework.TestContext.Error).Write(text);

    // A disk without room is the run's own trouble, whatever the scenarios made of it.
    private (RunResults Results, string? Unwritten) Publish()
    {
        var trace = Traces.KeepDiscovery(shared.Log.IsCutShort ? null : shared.Log.SetupProblem);
        Traces.MaskAgain();
        var results = shared.Log.Summarize();
        results = results with { Trace = trace, LeftOutOfChecklist = Checklist.CountLeftOut(shared.Plan, results) };

        var usedBrowserHere = discovery.HasBegun && shared.Settings.Browser.Grid is null;
        if (usedBrowserHere && !results.Succeeded && TempSpace.FindShortage() is { } shortage)
            results = results.StoppedBy(shortage);
        var unwritten = ReportWriter.TryWrite(results, shared.Results);
        return (unwritten is null ? results : results.StoppedBy(shared.Log.Word(unwritten)), unwritten);
    }
}
