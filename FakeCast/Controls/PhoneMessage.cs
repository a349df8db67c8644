namespace CastAcceptance.FakeCast;

/// <summary>A message that a <see cref="FakePhone"/> received.</summary>
/// <param name="Namespace">The namespace that it came on.</param>
/// <param name="IsBroadcast">Whether every sender got it.</param>
public sealed record PhoneMessage(string Namespace, string Text, bool IsBroadcast)
{
    internal static readonly HashSet<string?> Refusals =
    [
        "ERROR",
        "INVALID_REQUEST",
        "INVALID_PLAYER_STATE",
        "LAUNCH_ERROR",
        "LOAD_CANCELLED",
        "LOAD_FAILED",
    ];

    /// <summary>Whether it turns a request down.</summary>
    internal bool IsRefusal => Refusals.Contains(Type);

    /// <summary>How far the journal had got when it arrived.</summary>
    internal long Sequence { get; init; }

    /// <summary>The message as a JSON object, or null if it is not one.</summary>
    public JsonObject? Json => CastJson.Parse(Text);

    /// <summary>Its <c>type</c>, if it has one.</summary>
    public string? Type => CastJson.TypeOf(Text);
}
