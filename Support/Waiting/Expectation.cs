namespace CastAcceptance.Support;

/// <summary>Something that should come true, and the words to explain it if it does not.</summary>
/// <typeparam name="T">What is looked at.</typeparam>
/// <param name="failure">The headline, such as <c>"Kitchen TV" did not pause</c>.</param>
/// <param name="expected">What would have passed.</param>
public sealed class Expectation<T>(string failure, string expected)
{
    /// <summary>Reads the state. It runs many times, so it must not act.</summary>
    public required Func<Task<T>> Look { get; init; }

    /// <summary>Whether that state passes.</summary>
    public required Func<T, bool> Holds { get; init; }

    /// <summary>Describes the last state that was read. The default is its <c>ToString</c>.</summary>
    public Func<T, string> Describe { get; init; } = seen => $"{seen}";

    /// <summary>A remedy, where the evidence supports one.</summary>
    public Func<T, string?>? Advise { get; init; }

    internal string Failure => failure;

    internal string Expected => expected;

    /// <summary>Whose state is looked at.</summary>
    internal EventSource Subject { get; init; }

    /// <summary>Finds a remedy that takes a further look. It runs once, after the wait has failed.</summary>
    internal Func<T, Task<string?>>? Investigate { get; init; }

    /// <summary>Names the cause, where the last look shows it.</summary>
    internal Func<T, Cause?>? Diagnose { get; init; }

    /// <summary>Whether a look shows that waiting longer is pointless.</summary>
    internal Func<T, bool>? GivesUp { get; init; }

    /// <summary>A copy that waits for something before each look.</summary>
    internal Expectation<T> After(Func<Task> wait) =>
        new(failure, expected)
        {
            Look = async () =>
            {
                await wait();
                return await Look();
            },
            Holds = Holds,
            Describe = Describe,
            Advise = Advise,
            Subject = Subject,
        };
}
