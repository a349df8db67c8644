namespace CastAcceptance.Core.Errors;

/// <summary>A step cannot work as it is written. The message says what to write. Other scenarios go on.</summary>
internal sealed class WrongStepException(string message) : InvalidOperationException(message);
