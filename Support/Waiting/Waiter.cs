using System.Diagnostics.CodeAnalysis;

namespace CastAcceptance.Support;

/// <summary>Waits for a condition: looks again at each change, until a deadline in real time.</summary>
internal sealed class Waiter(WaitingSettings settings, Secrets secrets, TimeProvider time)
{
    private const int MostLooksTold = 10;

    // A few changes raise no event: a style sheet arriving, or a script setting a slider's value.
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan BriefIdle = TimeSpan.FromSeconds(0.9);

    private TimeSpan? idleTimeout;

    /// <summary>Adds the evidence to a failure, and returns its final text.</summary>
    public Func<FailureMessage, Task<string>> Explain { private get; set; } =
        failure => Task.FromResult(failure.ToString());

    /// <summary>Waits until pages and devices have finished talking.</summary>
    public Func<Task> Settle { private get; init; } = () => Task.CompletedTask;

    /// <summary>Takes the trace's pictures from before the running step, unless it has them.</summary>
    public Func<Task> PhotographAsync { get; init; } = () => Task.CompletedTask;

    /// <summary>Reads a number that changes whenever something moves, or null while something is under way.</summary>
    public Func<Task<long?>> ReadActivity { private get; init; } = () => Task.FromResult<long?>(null);

    /// <summary>Skips the pages' clocks forward if they wait for nothing else, and tells whether it has.</summary>
    public Func<TimeSpan, Task<bool>>? Hurry { private get; init; }

    public ChangeSignal Changes { get; init; } = new();

    public EventStream Events { get; init; } = new();

    /// <summary>Outside a test framework, as in the trial visit, nothing can be skipped.</summary>
    public ScenarioSkip Skip { get; init; } = (reason, _) => new CheckFailedException(reason);

    public TimeSpan CheckLimit { get; set; } = TimeSpan.FromSeconds(settings.CheckSeconds);

    public TimeSpan ActionLimit => TimeSpan.FromSeconds(settings.ActionSeconds);

    public TimeSpan PageLoadLimit => TimeSpan.FromSeconds(settings.PageLoadSeconds);

    /// <summary>From now on, a wait ends before its deadline once nothing has moved for a while.</summary>
    /// <param name="startup">How long the page takes to start. A slow page, or a busy machine, gets longer.</param>
    public void EndEarlyWhenIdle(TimeSpan startup) =>
        idleTimeout = TimeSpan.FromSeconds(Math.Ceiling(Math.Max(settings.StillSeconds, startup.TotalSeconds)));

    public Task SettleAsync() => Settle();

    /// <summary>Waits for the outcome that a scenario is about.</summary>
    public Task<T> CheckAsync<T>(Expectation<T> expectation) => UntilAsync(expectation, CheckLimit, idleTimeout);

    /// <summary>Waits for what an action needs, which may include the page starting up.</summary>
    public Task<T> PrepareAsync<T>(Expectation<T> expectation) => UntilAsync(expectation, ActionLimit, idleTimeout);

    /// <summary>Looks once. To prove that something did not happen, first wait for what would have followed it.</summary>
    public Task<T> CheckNowAsync<T>(Expectation<T> expectation) => UntilAsync(expectation, TimeSpan.Zero);

    /// <summary>Waits for something that need not happen, and tells whether it did.</summary>
    public async Task<bool> HappensAsync(Func<Task<bool>> look) =>
        (await WatchAsync(look, seen => seen, ActionLimit, idleTimeout)).Seen;

    public Task<bool> HappensAsync(Func<bool> look) => HappensAsync(() => Task.FromResult(look()));

    /// <summary>The same for what a page does either at once or not at all. It ends once nothing has moved for a moment.</summary>
    public async Task<bool> HappensSoonAsync(Func<Task<bool>> look) =>
        (await WatchAsync(look, seen => seen, ActionLimit, BriefIdle)).Seen;

    public Task<bool> HappensSoonAsync(Func<bool> look) => HappensSoonAsync(() => Task.FromResult(look()));

    /// <summary>Waits until nothing is loading, and nothing has moved for a moment.</summary>
    public Task UntilIdleAsync() => WatchAsync(() => Task.FromResult(false), isOver => isOver, ActionLimit, BriefIdle);

    public async Task<T> UntilAsync<T>(Expectation<T> expectation, TimeSpan limit, TimeSpan? idleLimit = null)
    {
        bool Ends(T each) => expectation.Holds(each) || expectation.GivesUp?.Invoke(each) == true;
        var (started, told) = (time.GetTimestamp(), new HashSet<string>());
        async Task NoteAsync(T each)
        {
            if (told.Count < MostLooksTold && expectation.Describe(each) is var words && told.Add(words))
            {
                Events.Add(
                    EventKind.Action,
                    $"Looking for: {expectation.Expected}.{(words == $"{false}" ? "" : $" Seen: {words}")}"
                );
            }
            if (time.GetElapsedTime(started) >= PollInterval)
                await PhotographAsync();
        }

        var (seen, waited) = await WatchAsync(expectation.Look, Ends, limit, idleLimit, NoteAsync);
        if (waited is null && (expectation.GivesUp is null || expectation.Holds(seen)))
            return seen;

        var advice = expectation.Investigate is { } investigate
            ? await investigate(seen)
            : expectation.Advise?.Invoke(seen);
        var within = waited == TimeSpan.Zero ? null : waited;
        var failure = new FailureMessage(expectation.Failure, within, expectation.Expected, expectation.Describe(seen));
        await FailAsync(
            failure with
            {
                Advice = advice,
                Subject = expectation.Subject,
                Cause = expectation.Diagnose?.Invoke(seen),
            }
        );
        return seen;
    }

    /// <summary>Fails the scenario, with its evidence.</summary>
    public async Task FailAsync(FailureMessage failure) => Fail(await Explain(failure));

    /// <summary>Says that the running step could not look. It is then reported as not checked, and never as passed.</summary>
    public void NotChecked(string why) => Events.Add(EventKind.NotChecked, why);

    [DoesNotReturn]
    public void Fail(string message) => throw new CheckFailedException(secrets.Hide(message));

    /// <summary>Returns the last look and, if that did not end the wait, the limit that did.</summary>
    private async Task<(T Seen, TimeSpan? Waited)> WatchAsync<T>(
        Func<Task<T>> look,
        Func<T, bool> ends,
        TimeSpan limit,
        TimeSpan? idleLimit,
        Func<T, Task>? retrying = null
    )
    {
        var started = time.GetTimestamp();

        // In a team's own scenario, only its steps move a page's clock.
        var idle = idleLimit is null ? null : new IdleTimer(ReadActivity, time, idleTimeout is null ? null : Hurry);
        while (true)
        {
            var changed = Changes.Next;
            var reached =
                time.GetElapsedTime(started) >= limit ? limit
                : idle?.Elapsed >= idleLimit ? idleLimit
                : null;
            var seen = await look();
            if (ends(seen))
                return (seen, null);
            if (reached is not null)
                return (seen, reached);
            if (retrying is not null)
                await retrying(seen);
            if (idle is not null)
                await idle.UpdateAsync();
            if (!(idle?.Elapsed >= idleLimit))
                await changed.WaitAsync(idle?.Due ?? PollInterval, time).IgnoringFailure();
        }
    }
}
