namespace CastAcceptance.FakeCast;

/// <summary>What the auto-join policies know of a document. It stays the same across a reload.</summary>
internal sealed record PageIdentity(string TabId, string Origin);
