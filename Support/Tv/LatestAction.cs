namespace CastAcceptance.Support;

/// <summary>The scenario's latest Given or When step, so that a failure's advice can point at what it caused.</summary>
internal sealed class LatestAction(Journal journal)
{
    private PlayerControl? lastControl;

    /// <summary>The journal's sequence number when it began.</summary>
    public long Sequence { get; private set; }

    /// <summary>Whether it used one of the page's controls.</summary>
    public bool WasOnPage { get; private set; }

    /// <summary>The last of the profile's controls that it used, if any.</summary>
    public PlayerControl? Control => WasOnPage ? lastControl : null;

    /// <summary>The journal's sequence number at each press with which a viewer may have meant to stop casting.</summary>
    public List<long> StopPresses { get; } = [];

    public void MayEndSession() => StopPresses.Add(journal.LastSequence);

    /// <summary>Since when no step has used a control, so that whatever the page has sent was its own idea.</summary>
    public long LeftAloneSince { get; private set; }

    public void Begin() =>
        (LeftAloneSince, Sequence, WasOnPage) = (
            WasOnPage ? journal.LastSequence : LeftAloneSince,
            journal.LastSequence,
            false
        );

    public void UsedControl(PlayerControl? control = null) => (WasOnPage, lastControl) = (true, control);
}
