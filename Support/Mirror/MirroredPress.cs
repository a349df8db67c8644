namespace CastAcceptance.Support;

/// <summary>A control that changes the page's own playback, and how it does.</summary>
/// <param name="Path">The menus that lead to it, and then itself.</param>
internal sealed record MirroredPress(IReadOnlyList<Candidate> Path, PlaybackChange Change)
{
    public Candidate Control => Path[^1];

    /// <summary>The selectors of the buttons that the player had in sight.</summary>
    public IReadOnlyList<string> Neighbours { get; init; } = [];

    /// <summary>Fit to stand between the quotes of a step.</summary>
    public string Label =>
        Words.OneLine(Control.Name.Length > 0 ? Control.Name : Control.Selector).Replace('"', '\'').Replace('\\', '/');
}
