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

    public ChangeSignal Changes { get; } = new();

    public TimeSpan CheckLimit { get; set; } = TimeSpan.FromSeconds(settings.CheckSeconds);

    public TimeSpan PageLoadLimit => TimeSpan.FromSeconds(settings.PageLoadSeconds);

    /// <summary>Waits for the outcome that a scenario is about.</summary>
    public Task<T> CheckAsync<T>(Expectation<T> expectation) => UntilAsync(expectation, CheckLimit);

    /// <summary>Waits for what an action needs, which may include the page starting up.</summary>
    public Task<T> PrepareAsync<T>(Expectation<T> expectation) => UntilAsync(expectation, TimeSpan.FromSeconds(settings.ActionSeconds));

    /// <summary>Looks once. To prove that something did not happen, first wait for what would have followed it.</summary>
    public Task<T> CheckNowAsync<T>(Expectation<T> expectation) => UntilAsync(expectation, TimeSpan.Zero);

    public async Task<T> UntilAsync<T>(Expectation<T> expectation, TimeSpan limit)
    {
        var started = Stopwatch.GetTimestamp();
        while (true)
        {
            var changed = Changes.Next;
            var isLastLook = Stopwatch.GetElapsedTime(started) >= limit;
            var seen = await expectation.Look();
            if (expectation.Holds(seen)) return seen;

            var hopeless = expectation.Hopeless?.Invoke(seen) == true;
            if (isLastLook || hopeless)
            {
                var waited = hopeless || limit == TimeSpan.Zero ? (TimeSpan?)null : limit;
                Fail(await explain(new(expectation.Failure, waited, expectation.Expected, expectation.Describe(seen)) { Advice = expectation.Advise?.Invoke(seen) }));
            }

            await changed.WaitAsync(LongestBlink).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>Throws the test framework's own assertion exception.</summary>
    [DoesNotReturn]
    public static void Fail(string message)
    {
        FluentAssertions.Common.Services.ThrowException(message);
        throw new UnreachableException();
    }
}
