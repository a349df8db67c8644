namespace CastAcceptance.Stubs;

/// <summary>What became of a request.</summary>
public enum StubOutcome
{
    /// <summary>It is held, delayed or being answered.</summary>
    Waiting,

    /// <summary>A stub answered it, perhaps with an error status.</summary>
    Answered,

    /// <summary>No stub matched, so it got a 404.</summary>
    Unmatched,

    /// <summary>The caller gave up before the answer.</summary>
    Abandoned,
}

/// <summary>A request that reached the stubs.</summary>
/// <param name="Method">The HTTP method, in capitals.</param>
/// <param name="Url">The URL that the caller asked for, with its production host.</param>
/// <param name="Body">The request's body as text, or empty.</param>
/// <param name="Outcome">What became of it.</param>
/// <param name="Status">The answer's HTTP status, once there is one.</param>
public sealed record StubRequest(string Method, Uri Url, string Body, StubOutcome Outcome, int? Status)
{
    /// <summary>By name, in any letter case. They may hold secrets.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>Compares all but the headers, most of which a browser chooses.</summary>
    public bool Equals(StubRequest? other) =>
        (Method, Url, Body, Outcome, Status) == (other?.Method, other?.Url, other?.Body, other?.Outcome, other?.Status);

    /// <inheritdoc />
    public override int GetHashCode() => HashCode.Combine(Method, Url, Body, Outcome, Status);

    /// <summary>One line, without the query's values, which may be secrets.</summary>
    public override string ToString()
    {
        var names = Url
            .Query.TrimStart('?')
            .Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('=')[0] + "=…");
        var query = Url.Query.Length > 1 ? "?" + string.Join('&', names) : "";
        var outcome = Outcome == StubOutcome.Answered ? $"{Status}" : Outcome.ToString().ToLowerInvariant();
        return $"{Method} {Url.Scheme}://{Url.Authority}{Url.AbsolutePath}{query} -> {outcome}";
    }
}
