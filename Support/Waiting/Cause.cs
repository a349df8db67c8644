namespace CastAcceptance.Support;

/// <summary>Why a check failed, where the evidence shows it.</summary>
/// <param name="Text">One line, the same for every scenario that fails for this reason.</param>
internal sealed record Cause(string Text, string? Advice = null);
