namespace CastAcceptance.FakeCast;

/// <summary>A message that a <see cref="FakePhone"/> received.</summary>
/// <param name="Namespace">The namespace that it came on.</param>
/// <param name="Text">The message as it was sent.</param>
/// <param name="IsBroadcast">Whether every sender got it.</param>
public sealed record PhoneMessage(string Namespace, string Text, bool IsBroadcast)
{
    /// <summary>How far the journal had got when it arrived.</summary>
    internal long Sequence { get; init; }

    /// <summary>The message as a JSON object, or null if it is not one.</summary>
    public JsonObject? Json => CastJson.Parse(Text);

    /// <summary>Its <c>type</c>, if it has one.</summary>
    public string? Type => CastJson.TypeOf(Text);
}
