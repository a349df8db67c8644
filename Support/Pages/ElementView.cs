namespace CastAcceptance.Support;

internal sealed record SelectOption(string Label, string Value);

/// <summary>What a viewer can tell about an element.</summary>
/// <param name="Text">Its visible text, or a select's chosen option.</param>
/// <param name="Name">Its label for assistive technology.</param>
/// <param name="Fraction">How far along a slider stands, from 0 to 1.</param>
/// <param name="Pressed">Whether a toggle is on.</param>
internal sealed record ElementView(
    bool Visible,
    bool Enabled,
    string Text,
    string Name,
    double? Fraction,
    bool Pressed,
    IReadOnlyList<SelectOption> Options
)
{
    /// <summary>Where the parts of a slider with no value end, from 0 to 1. One of them may be its fill.</summary>
    public IReadOnlyList<double> Fills { get; init; } = [];

    /// <summary>Whether it is a box that draws nothing, since all that it holds is hidden.</summary>
    public bool IsEmptied { get; init; }

    /// <summary>Whether a viewer would see it, for a check that it is gone.</summary>
    public bool IsDrawn => Visible && !IsEmptied;

    public static string Describe(IReadOnlyList<ElementView> found) =>
        found.Count == 0 ? "nothing matches" : string.Join(", ", found.Take(3));

    public bool StandsAt(double level) =>
        (Fraction is { } value ? [value] : Fills).Any(shown => Tolerance.IsNearVolume(shown, level));

    public bool Says(string words) =>
        Text.Contains(words, StringComparison.OrdinalIgnoreCase)
        || Name.Contains(words, StringComparison.OrdinalIgnoreCase);

    public override string ToString() =>
        !Visible ? "hidden" : $"\"{(Text.Length > 0 ? Text : Name)}\"{(Enabled ? "" : " (disabled)")}";
}
