using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace CastAcceptance.Support;

/// <summary>The one wait: looks again at each change, until a deadline in real time.</summary>
/// <param name="settings">The deadlines.</param>
/// <param name="explain">Adds the evidence to a failure, and returns its final text.</param>
internal sealed class Waiter(WaitingSettings settings, Func<FailureMessage, Task<string>> explain)
{
    // A few changes raise no event: a style sheet arriving, or a script setting a slider's value.
    private static readonly TimeSpan LongestBlink = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(0.6);

    public ChangeSignal Changes { get; } = new();

    public TimeSpan CheckLimit { get; set; } = TimeSpan.FromSeconds(settings.CheckSeconds);

    public TimeSpan PageLoadLimit => TimeSpan.FromSeconds(settings.PageLoadSeconds);

    /// <summary>If set, checks and preparations end early once nothing moves.</summary>
    public Stillness? Stillness { get; set; }

    private TimeSpan ActionLimit => TimeSpan.FromSeconds(settings.ActionSeconds);

    /// <summary>Waits for the outcome that a scenario is about.</summary>
    public Task<T> CheckAsync<T>(Expectation<T> expectation) => UntilAsync(expectation, CheckLimit, Stillness?.Limit);

    /// <summary>Waits for what an action needs, which may include the page starting up.</summary>
    public Task<T> PrepareAsync<T>(Expectation<T> expectation) => UntilAsync(expectation, ActionLimit, Stillness?.Limit);

    /// <summary>Looks once. To prove that something did not happen, first wait for what would have followed it.</summary>
    public Task<T> CheckNowAsync<T>(Expectation<T> expectation) => UntilAsync(expectation, TimeSpan.Zero);

    /// <summary>Waits for something that need not happen, and tells whether it did.</summary>
    public async Task<bool> HappensAsync(Func<Task<bool>> look) => (await WatchAsync(look, seen => seen, ActionLimit, Stillness?.Limit)).Seen;

    /// <summary>The same for what a page does either at once or not at all, where both are in order.</summary>
    public async Task<bool> HappensSoonAsync(Func<Task<bool>> look) =>
        (await WatchAsync(look, seen => seen, Stillness is null ? Moment : ActionLimit, Stillness is null ? null : Moment)).Seen;

    public async Task<T> UntilAsync<T>(Expectation<T> expectation, TimeSpan limit, TimeSpan? stillFor = null)
    {
        var (seen, waited) = await WatchAsync(expectation.Look, each => expectation.Holds(each) || expectation.Hopeless?.Invoke(each) == true, limit, stillFor);
        if (waited is null && (expectation.Hopeless is null || expectation.Holds(seen))) return seen;
        var failure = new FailureMessage(expectation.Failure, waited == TimeSpan.Zero ? null : waited, expectation.Expected, expectation.Describe(seen));
        Fail(await explain(failure with { Advice = expectation.Investigate is { } investigate ? await investigate(seen) : expectation.Advise?.Invoke(seen) }));
        return seen;
    }

    /// <summary>Throws the test framework's own assertion exception.</summary>
    [DoesNotReturn]
    public static void Fail(string message)
    {
        FluentAssertions.Common.Services.ThrowException(message);
        throw new UnreachableException();
    }

    /// <summary>Returns the last look and, if that did not end the wait, the limit that did.</summary>
    private async Task<(T Seen, TimeSpan? Waited)> WatchAsync<T>(Func<Task<T>> look, Func<T, bool> ends, TimeSpan limit, TimeSpan? stillFor)
    {
        var started = Stopwatch.GetTimestamp();
        var still = stillFor is null ? null : Stillness?.Start();
        while (true)
        {
            var changed = Changes.Next;
            var reached = Stopwatch.GetElapsedTime(started) >= limit ? limit : still?.Lasted >= stillFor ? stillFor : null;
            var seen = await look();
            if (ends(seen)) return (seen, null);
            if (reached is not null) return (seen, reached);
            if (still is not null) await still.UpdateAsync();
            await changed.WaitAsync(LongestBlink).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
