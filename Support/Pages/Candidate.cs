namespace CastAcceptance.Support;

/// <summary>Something on the page that may be a control or an indicator.</summary>
/// <param name="Role">What it seems to be for, as agent/roles.ts names it.</param>
/// <param name="Score">How sure that is: 3 or more for an exact name, down to 0.</param>
/// <param name="Selector">Finds it again.</param>
/// <param name="Name">Its accessible name or its text.</param>
/// <param name="Usable">Whether it is laid out and enabled.</param>
/// <param name="Marks">Selectors for the classes and attributes that may show its state.</param>
internal sealed record Candidate(
    string Role,
    int Score,
    string Selector,
    string Name,
    bool Usable,
    IReadOnlyList<string> Marks
)
{
    public bool IsKnownByName => Selector.Contains(":name(", StringComparison.Ordinal);

    /// <summary>Matches it only while it has its present name.</summary>
    public string WhileNamed(string? start = null) =>
        IsKnownByName ? Selector : $"{Selector}:name({Selectors.Quoted(start ?? Name)})";

    public override string ToString() => Name.Length > 0 ? $"{Selector} (\"{Name}\")" : Selector;
}
