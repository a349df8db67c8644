namespace CastAcceptance.FakeCast;

/// <summary>What a <see cref="JournalEntry"/> records.</summary>
public enum JournalEntryKind
{
    /// <summary>A message that crossed a boundary, or that a fault stopped there.</summary>
    Message,

    /// <summary>Something that happened and was not a message.</summary>
    Note,

    /// <summary>Something that must fail a scenario, such as a call that the fake does not support.</summary>
    Problem,
}
