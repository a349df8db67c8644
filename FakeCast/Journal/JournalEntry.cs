namespace CastAcceptance.FakeCast;

/// <summary>One line of the <see cref="Journal"/>.</summary>
public sealed record JournalEntry
{
    internal JournalEntry() { }

    /// <summary>Counts from 1, and goes on counting when old entries are forgotten.</summary>
    public long Sequence { get; internal init; }

    /// <summary>Real time since the network was made, or since its scenario began.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>Whether this is a message, a note or a problem.</summary>
    public JournalEntryKind Kind { get; internal init; }

    /// <summary>The boundary that a message crossed.</summary>
    public Boundary? Boundary { get; internal init; }

    /// <summary>Who sent the message, or the source of a note or problem.</summary>
    public string From { get; internal init; } = "";

    /// <summary>Who the message was for.</summary>
    public string? To { get; internal init; }

    /// <summary>The name of the device that the message concerns.</summary>
    public string? Device { get; internal init; }

    /// <summary>The message's Cast namespace.</summary>
    public string? Namespace { get; internal init; }

    /// <summary>The message's type, such as <c>LOAD</c>.</summary>
    public string? Type { get; internal init; }

    /// <summary>The message as it was sent, or the text of a note or problem.</summary>
    public string? Payload { get; internal init; }

    /// <summary>What a fault did to the message, if anything.</summary>
    public FaultEffect? Fault { get; internal init; }

    /// <summary>One line for people, such as <c>MEDIA_STATUS (PLAYING at 00:12)</c>.</summary>
    public string Summary =>
        Kind == JournalEntryKind.Message
            ? MessageSummary.Of(Type, Payload) + (Fault is { } fault ? $" [{fault.ToString().ToLowerInvariant()}]" : "")
            : Words.OneLine(Payload ?? "");

    /// <inheritdoc/>
    public override string ToString() => To is null ? $"{From}: {Summary}" : $"{From} -> {To}  {Summary}";
}
