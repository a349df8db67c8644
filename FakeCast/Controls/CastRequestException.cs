namespace CastAcceptance.FakeCast;

/// <summary>A device turned a <see cref="FakePhone"/>'s request down, or never answered it.</summary>
public sealed class CastRequestException : CheckFailedException
{
    internal CastRequestException(string message, JsonObject? reply = null)
        : base(message) => Reply = reply;

    /// <summary>The device's error message, or null if there was none.</summary>
    public JsonObject? Reply { get; }
}
