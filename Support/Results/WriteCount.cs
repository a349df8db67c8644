namespace CastAcceptance.Support;

/// <summary>How often a run's pages made one kind of write.</summary>
/// <param name="Request">As a line of allowedWrites would name it.</param>
internal sealed record WriteCount(string Request, int Held, int Sent);
