namespace CastAcceptance.Core.Errors;

/// <summary>A page or a device did not do what was expected. No other error says anything about the player.</summary>
public class CheckFailedException : InvalidOperationException
{
    internal CheckFailedException(string message)
        : base(message) { }
}

/// <summary>A device or the browser is not in the state that an action needs, which in a scenario is the page's doing.</summary>
internal sealed class ActionRefusedException(string message) : CheckFailedException(message);
