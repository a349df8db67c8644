namespace CastAcceptance.Support;

/// <summary>A control that had its effect, after the menus that lead to it.</summary>
/// <param name="IsSure">False if it also tried to send something, as a Share button does that happens to pause.</param>
internal sealed record FoundControl(IReadOnlyList<Candidate> Path, bool IsSure)
{
    public Candidate Control => Path[^1];
}

/// <summary>What the search has found out by pressing.</summary>
internal sealed class SearchResults
{
    /// <summary>The TV of every trial.</summary>
    public const string TvName = "Kitchen TV";

    private readonly Dictionary<(PlayerControl Control, bool OnTv), FoundControl> proven = [];
    private readonly Dictionary<string, bool> isCleared = [];
    private readonly HashSet<string> local = [];

    /// <summary>What stood between a visitor and the player, in order.</summary>
    public List<Candidate> EntryPath { get; } = [];

    /// <summary>What started the video, if that took a press.</summary>
    public Candidate? Starter { get; set; }

    /// <summary>The clocks that showed the position and the length.</summary>
    public Dictionary<PageIndicator, List<string>> Clocks { get; } = [];

    /// <summary>Presses that did nothing because what they asked for was held back, each with that request.</summary>
    public Dictionary<string, string> HeldBack { get; } = [];

    /// <summary>What the buttons of overlays asked for, other than of notices about cookies. Playback never needs that.</summary>
    public HashSet<string> Unwanted { get; } = [];

    /// <summary>What a notice about cookies sent, if it would not close without the real answer.</summary>
    public List<WriteRule> ConsentWrites { get; } = [];

    /// <summary>What a limit kept the search from pressing.</summary>
    public SortedSet<string> Untried { get; } = new(StringComparer.Ordinal);

    /// <summary>The starter is among them if it works only once, as a poster does.</summary>
    public IEnumerable<string> ClickFirst =>
        EntryPath
            .Concat(Starter is { IsPlain: false } && !IsPlayControl(Starter) ? [Starter] : [])
            .Select(step => step.Selector);

    public FoundControl? Of(PlayerControl control, bool onTv) => proven.GetValueOrDefault((control, onTv));

    /// <summary>The first proof stands, unless it was not sure and this one is.</summary>
    public void Add(PlayerControl control, bool onTv, FoundControl found)
    {
        if (Of(control, onTv) is not { } known || (found.IsSure && !known.IsSure))
            proven[(control, onTv)] = found;
    }

    public void AddClock(PageIndicator clock, string selector)
    {
        Clocks.TryAdd(clock, []);
        Clocks[clock].Add(selector);
    }

    /// <summary>Notes what could have been tried. It is doubted until a press shows it to be harmless.</summary>
    public void Saw(IEnumerable<Candidate> candidates, bool isCasting)
    {
        foreach (var candidate in candidates.Where(each => each.Usable))
        {
            isCleared.TryAdd(candidate.Selector, false);
            if (!isCasting)
                local.Add(candidate.Selector);
        }
    }

    public bool ShowedLocally(Candidate candidate) => local.Contains(candidate.Selector);

    public void Clear(Candidate candidate) => isCleared[candidate.Selector] = true;

    /// <summary>
    /// Whether a candidate may be taken by its name alone. A real button with only a hint of a name may, if a press on it
    /// sent nothing, or if it never showed.
    /// </summary>
    public bool Allows(Candidate candidate) =>
        candidate.IsPlain
        || candidate.Kind == CandidateKind.Text
        || (candidate.Kind == CandidateKind.Native && isCleared.GetValueOrDefault(candidate.Selector, true));

    private bool IsPlayControl(Candidate starter) =>
        Of(PlayerControl.Play, onTv: false) is { } play
            ? play.Control.Selector == starter.Selector
            : starter.Shape != Shape.Surface;
}
