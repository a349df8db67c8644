namespace CastAcceptance.Support;

/// <summary>How often a run's pages made one kind of write.</summary>
/// <param name="Request">As a line of allowedWrites would name it.</param>
/// <param name="Held">How many were answered locally.</param>
/// <param name="Sent">How many reached their server.</param>
internal sealed record WriteCount(string Request, int Held, int Sent);
