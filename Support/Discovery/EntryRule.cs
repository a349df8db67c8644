namespace CastAcceptance.Support;

/// <summary>Why a candidate may lead a visitor to the playing video. Those with the lowest turn are tried first.</summary>
/// <param name="IsBlind">Whether only its place speaks for it, and nothing in its name or shape.</param>
internal sealed record EntryRule(int Turn, string Why, bool IsBlind = false)
{
    public static bool IsCalledPlay(Candidate candidate) => candidate is { Role: "play" or "toggle", IsPlain: true };

    /// <summary>Null for what is never tried.</summary>
    public static EntryRule? For(Candidate candidate, Reading now)
    {
        if (candidate is { Kind: CandidateKind.Text } or { Shape: Shape.Slider or Shape.Select } or { Role: "risky" })
            return null;
        return ToCloseAnOverlay(candidate) ?? (now.IsRunning || now.HasFailed ? null : ToStartTheVideo(candidate, now));
    }

    private static EntryRule? ToCloseAnOverlay(Candidate candidate)
    {
        if (candidate.Role == "consent" && (candidate.IsPlain || candidate.Place != Place.Elsewhere))
            return new(0, "it answers a notice about cookies");
        if (candidate is { Place: Place.Overlay, Shape: Shape.Button, Role: not "accept" })
            return new(1, "it is a button on an overlay", IsBlind: true);
        return candidate is { Role: "accept", Place: not Place.Elsewhere }
            ? new(2, "an overlay may close only by its Accept")
            : null;
    }

    private static EntryRule? ToStartTheVideo(Candidate candidate, Reading now)
    {
        if (IsCalledPlay(candidate))
            return new(3, "it is called Play");
        var isOutsidePlayer =
            candidate.Place == Place.Elsewhere || (candidate.Place == Place.Page && now.MediaCount > 0);
        if (isOutsidePlayer || candidate.IsPlain)
            return null;
        if (candidate.Role is "play" or "toggle")
            return new(4, "its name hints at playing");
        if (candidate.Shape == Shape.Surface)
            return now.MediaCount == 0 ? new(5, "it may be a poster") : new(7, "a press on the picture may start it");

        // With neither a video nor the SDK, nothing says that a button belongs to a player.
        var mayBeAControl = candidate is { Role: "other" } and not { Kind: CandidateKind.Delegated, HasWords: true };
        return mayBeAControl && (now.MediaCount > 0 || now.HasSdk)
            ? new(6, "it is a button of the player with no telling name", IsBlind: true)
            : null;
    }
}
