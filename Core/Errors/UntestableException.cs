namespace CastAcceptance.Core.Errors;

/// <summary>What failed in a scenario fails with no casting too, so it says nothing about that. Other scenarios go on.</summary>
internal sealed class UntestableException(string message) : InvalidOperationException(message);
