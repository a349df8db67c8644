namespace CastAcceptance.Stubs;

/// <summary>What happens to matching requests, whichever stub answers them.</summary>
internal sealed record StubRule(UrlPattern Pattern)
{
    public Func<CancellationToken, Task> Wait { get; init; } = _ => Task.CompletedTask;

    public StubHold? Hold { get; init; }

    public bool OmitsCors { get; init; }
}

/// <summary>The URLs that one stub covers, on one host or on <see cref="UrlPattern.AnyHost"/>.</summary>
internal sealed record StubClaim(string Host, Func<Uri, bool> Covers)
{
    public static StubClaim Of(UrlPattern pattern) => new(pattern.Host, pattern.Matches);
}
