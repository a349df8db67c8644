namespace CastAcceptance.Core.Tracing;

internal enum EventKind
{
    StepBegan,
    StepEnded,
    NotChecked,
    Action,
    Message,
    Request,
    Log,
    Exception,
    TvState,
    Picture,
    Note,
    Problem,
}

internal enum EventSource
{
    Run,
    Page,
    Tv,
    Phone,
}

/// <summary>One thing that happened. <c>From</c> is who did it, in words.</summary>
internal sealed record TraceEvent(EventKind Kind, EventSource Source, string From, string Text)
{
    /// <summary>Since the stream began.</summary>
    public TimeSpan Time { get; init; }

    /// <summary>How many steps had begun.</summary>
    public int Step { get; init; }

    public string? To { get; init; }

    /// <summary>A whole message, or the level of a console line.</summary>
    public string? Detail { get; init; }

    /// <summary>The user context of the page that it is about.</summary>
    public string? Context { get; init; }

    public RequestOutcome? Request { get; init; }

    public byte[]? Png { get; init; }

    /// <summary>Whether a message only repeats another, or keeps a connection going.</summary>
    public bool IsRoutine { get; init; }

    public override string ToString() => To is null ? $"{From}: {Text}" : $"{From} -> {To}  {Text}";
}
