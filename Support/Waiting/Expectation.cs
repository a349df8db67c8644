namespace CastAcceptance.Support;

/// <summary>Something that should come true, and the words to explain it if it does not.</summary>
/// <param name="Failure">The headline, such as <c>"Kitchen TV" did not pause</c>.</param>
/// <param name="Expected">What would have passed.</param>
internal sealed record Expectation<T>(string Failure, string Expected)
{
    /// <summary>Reads the state. It runs many times, so it must not act.</summary>
    public required Func<Task<T>> Look { get; init; }

    public required Func<T, bool> Holds { get; init; }

    /// <summary>Describes the last look.</summary>
    public required Func<T, string> Describe { get; init; }

    /// <summary>A remedy, where the evidence supports one.</summary>
    public Func<T, string?>? Advise { get; init; }

    /// <summary>The same, where finding the remedy takes a further look. It runs once, after the wait has failed.</summary>
    public Func<T, Task<string?>>? Investigate { get; init; }

    /// <summary>Whether a look shows that waiting longer is pointless.</summary>
    public Func<T, bool>? Hopeless { get; init; }

    public Expectation<T> Describing(Func<T, string> describe) => this with { Describe = describe };

    public Expectation<T> Advising(Func<T, string?>? advise) => this with { Advise = advise };

    public Expectation<T> HopelessWhen(Func<T, bool> hopeless) => this with { Hopeless = hopeless };
}
