namespace CastAcceptance.Support;

/// <summary>What a run has found so far. Its scenarios add to it from several threads. All that leaves it has its secrets masked.</summary>
/// <param name="respell">Gives the parameters in our messages the names that the user types.</param>
internal sealed class RunLog(Secrets secrets, Func<string, string>? respell = null)
{
    private const int MostKindsOfWrite = 200;

    private readonly DateTimeOffset started = DateTimeOffset.UtcNow;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ConcurrentQueue<ScenarioResult> results = new();
    private readonly ConcurrentDictionary<(string Name, string Subject), Warning> warnings = new();
    private readonly ConcurrentDictionary<string, StreamTable> streams = new();
    private readonly ConcurrentDictionary<string, WriteCount> writes = new();
    private readonly Masking masking = new(secrets);
    private string? setupProblem;
    private volatile bool isCutShort;

    public event Action<ScenarioResult>? ScenarioFinished;

    /// <summary>Something for whoever watches the run to read.</summary>
    public event Action<string>? Announced;

    /// <summary>Lines for the head of the report.</summary>
    public ConcurrentDictionary<string, string> Facts { get; } = new();

    /// <summary>Once set, no further scenario runs.</summary>
    public string? SetupProblem => setupProblem;

    public bool IsCutShort => isCutShort;

    /// <summary>The page that could not be tested, for the report if the run stops.</summary>
    public ScenarioEvidence? StopEvidence { get; set; }

    /// <summary>Stops the run. The first problem is the one that is reported.</summary>
    public void Abort(Exception problem)
    {
        var isExpected = problem is SetupException or BrowserLostException or CheckFailedException;
        Interlocked.CompareExchange(
            ref setupProblem,
            Word(isExpected ? problem.Message : OurBug.Describe(problem)),
            null
        );
    }

    /// <summary>Closes the log. What ends after this may have failed because the browser was told to stop too.</summary>
    public void CutShort(string cause)
    {
        isCutShort = true;
        setupProblem = $"It was cut short by {cause}. The report has only the scenarios that had finished.";
    }

    public void Announce(string text) => Announced?.Invoke(Word(text));

    /// <param name="subject">Of one name and subject, only the first is kept. The default is its text.</param>
    public void Warn(Warning warning, string? subject = null) =>
        warnings.TryAdd((warning.Name, subject ?? warning.Text), warning);

    public void Tabulate(StreamTable stream) => streams.TryAdd(stream.Url, stream);

    public void CountWrite(string request, bool wasHeld)
    {
        var kind = writes.Count < MostKindsOfWrite || writes.ContainsKey(request) ? request : "Others";
        var (held, sent) = wasHeld ? (1, 0) : (0, 1);
        writes.AddOrUpdate(kind, new WriteCount(kind, held, sent), (_, count) =>
            new(kind, count.Held + held, count.Sent + sent)
        );
    }

    public void Record(ScenarioResult result)
    {
        if (isCutShort)
            return;
        results.Enqueue(result = result with { Reason = result.Reason is { } reason ? Word(reason) : null });
        ScenarioFinished?.Invoke(masking.Apply(result with { Evidence = null }));
    }

    public RunResults Summarize() => masking.Apply(Gather());

    /// <summary>One of our messages, as the user is to read it.</summary>
    public string Word(string text) => secrets.Hide(respell?.Invoke(text) ?? text);

    private RunResults Gather() =>
        new()
        {
            Started = started,
            Seconds = Math.Round(clock.Elapsed.TotalSeconds, 1),
            Facts = Facts.OrderBy(fact => fact.Key, StringComparer.Ordinal).ToDictionary(),
            SetupProblem = setupProblem,
            IsCutShort = isCutShort,
            SetupEvidence = setupProblem is null ? null : StopEvidence,
            Warnings = [.. warnings.Values.OrderBy(each => $"{each.Name} {each.Text}", StringComparer.Ordinal)],
            Writes = [.. writes.Values.OrderBy(write => write.Request, StringComparer.Ordinal)],
            Stream = streams
                .Values.OrderBy(stream => stream.Url, StringComparer.Ordinal)
                .MinBy(stream => stream.Models.Count(row => row.Plays)),
            // A run that never got going has nothing to list.
            Scenarios = results.All(result => result.CauseKind == CauseKind.RunStopped)
                ? []
                :
                [
                    .. results
                        // A signal to the process group may reach the browser first.
                        .Where(result => !isCutShort || result.CauseKind != CauseKind.BrowserLost)
                        .OrderBy(result => result.Feature, StringComparer.Ordinal)
                        .ThenBy(result => result.Name, StringComparer.Ordinal),
                ],
        };
}
