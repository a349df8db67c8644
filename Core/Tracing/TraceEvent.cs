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

    /// <summary>Every screen at one moment, for a trace.</summary>
    Picture,

    /// <summary>One page at its end, for the report.</summary>
    Screenshot,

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

    /// <summary>What it tells of, for a reader that knows the type: a picture, a TV's state or a pressed point.</summary>
    public object? Data { get; init; }

    public int PictureBytes { get; init; }

    /// <summary>Whether a message only repeats another, or keeps a connection going.</summary>
    public bool IsRoutine { get; init; }

    /// <summary>What it competes with for room, in words that follow a number.</summary>
    public string Group =>
        Kind switch
        {
            EventKind.StepBegan or EventKind.StepEnded or EventKind.NotChecked => "steps",
            EventKind.Message => IsRoutine ? "routine messages" : "messages",
            EventKind.Request => Request?.HasFailed == true ? "failed requests" : "requests",
            EventKind.Log => Source == EventSource.Tv ? "console lines of a receiver" : "console lines of a page",
            EventKind.Exception => Source == EventSource.Tv ? "errors of a receiver" : "errors of a page",
            EventKind.TvState => "states of a TV",
            _ => $"{Kind}s".ToLowerInvariant(),
        };

    public override string ToString() => To is null ? $"{From}: {Text}" : $"{From} -> {To}  {Text}";
}
