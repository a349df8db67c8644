namespace CastAcceptance.FakeCast;

/// <summary>Chooses the messages that a fault applies to. A part left null matches anything.</summary>
/// <param name="Type">The message's type, such as <c>LOAD</c> or <c>MEDIA_STATUS</c>, in any letter case.</param>
public sealed record MessageFilter(string? Type = null)
{
    /// <summary>The name of the device.</summary>
    public string? Device { get; init; }

    /// <summary>The Cast namespace.</summary>
    public string? Namespace { get; init; }

    /// <summary>The boundary that the message crosses.</summary>
    public Boundary? Boundary { get; init; }

    /// <summary>Whether the rule applies to the next matching message only. The default is false.</summary>
    public bool Once { get; init; }

    internal bool Matches(Hop hop) =>
        (Type is null || string.Equals(Type, hop.Type, StringComparison.OrdinalIgnoreCase))
        && (Device is null || Device == hop.Device)
        && (Namespace is null || Namespace == hop.Namespace)
        && (Boundary is null || Boundary == hop.Boundary);
}
