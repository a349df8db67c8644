using System.Buffers;

namespace CastAcceptance.Runner.Traces;

/// <summary>Writes each trace as its scenario ends, so that a long run holds none of them in memory.</summary>
internal sealed partial class TraceFiles(CastRun run)
{
    private const int LongestName = 80;

    private readonly Lock sync = new();
    private readonly Dictionary<string, int> taken = [];
    private readonly List<string> written = [];
    private string? ofDiscovery;

    /// <summary>Returns the result with its trace, if Run:Trace wants one, and without its events.</summary>
    public ScenarioResult Keep(ScenarioResult result)
    {
        var isWanted = result.Outcome == Outcome.Failed || run.Settings.Run.Trace == TraceMode.All;
        var trace =
            !isWanted || result.Events is not { } events ? null
            : events == run.Discovery ? KeepDiscovery(result.Reason)
            : Write(result, events);
        return result with { Trace = trace, Events = null };
    }

    /// <summary>The one trace of the visits before the scenarios, if they have stopped the run or Run:Trace wants all.</summary>
    public string? KeepDiscovery(string? problem)
    {
        lock (sync)
        {
            if (problem is null && run.Settings.Run.Trace != TraceMode.All)
                return null;
            var outcome = problem is null ? Outcome.Passed : Outcome.Failed;
            return ofDiscovery ??= Write(new("", "The discovery", outcome) { Reason = problem }, run.Discovery);
        }
    }

    /// <summary>Masks what only a later scenario showed to be a secret.</summary>
    public void MaskAgain()
    {
        lock (sync)
        {
            if (written.Count == 0)
                return;
            var secrets = run.Secrets.Unmistakable.OrderByDescending(secret => secret.Length).ToArray();
            var any = SearchValues.Create(secrets, StringComparison.Ordinal);
            foreach (var name in written.Where(name => File.Exists(run.Results.PathTo(name))))
            {
                var parts = File.ReadAllText(run.Results.PathTo(name)).Split(TraceHtml.BeforeEvents, 2);
                if (parts is not [var viewer, var events] || !events.AsSpan().ContainsAny(any))
                    continue;
                events = secrets.Aggregate(events, (text, secret) => text.Replace(secret, Secrets.Mask));
                Try(() => run.Results.Write(name, viewer + TraceHtml.BeforeEvents + events));
            }
        }
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex Unplain();

    private string? Write(ScenarioResult result, EventStream events)
    {
        if (run.Settings.Run.Trace == TraceMode.Off || events.Step == 0)
            return null;

        // Of the discovery's visits, only the one that failed has been searched for secrets.
        foreach (var each in events == run.Discovery ? events.All : [])
            run.Secrets.Learn(each.Kind == EventKind.Message ? each.Detail : each.Text);
        var told = result with { Reason = result.Reason is { } reason ? run.Log.Word(reason) : null };
        var html = TraceHtml.Render(new(told, events, run.Secrets));

        // Twice, since masking the results must leave the name alone.
        string Plain(string text) => Unplain().Replace(run.Secrets.Hide(text).ToLowerInvariant(), "-").Trim('-');
        var stem = Plain(Plain(Words.Cut(result.Name, LongestName))) is [_, ..] words ? words : "scenario";
        lock (sync)
        {
            var number = taken[stem] = taken.GetValueOrDefault(stem) + 1;
            var name = Try(() =>
                run.Results.Offer($"{ResultsFolder.TracesName}/{stem}{(number > 1 ? $".{number}" : "")}.html", html)
            );
            if (name is not null)
                written.Add(name);
            return name;
        }
    }

    // A disk without room must not cost a scenario its result.
    private string? Try(Func<string> write)
    {
        try
        {
            return write();
        }
        catch (SetupException problem)
        {
            run.Log.Abort(problem);
            return null;
        }
    }
}
