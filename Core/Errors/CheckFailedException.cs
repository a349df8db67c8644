namespace CastAcceptance.Core.Errors;

/// <summary>
/// A page or a device did not do what was expected, or is not in the state that an action needs. No other error says
/// anything about the player.
/// </summary>
public sealed class CheckFailedException : InvalidOperationException
{
    internal CheckFailedException(string message, Exception? cause = null)
        : base(message, cause) { }
}
