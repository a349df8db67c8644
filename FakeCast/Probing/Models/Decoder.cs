namespace CastAcceptance.FakeCast;

/// <summary>How far one model goes with one picture codec.</summary>
/// <remarks>
/// A mode is the height of a 16:9 picture, and the most frames a second at that size or less. With no profiles, any
/// will do. The level is null if Google names none.
/// </remarks>
internal sealed record Decoder(string Codec, int[][] Modes, string[]? Profiles = null, decimal? Level = null)
{
    // Room for 1088 lines, for cinema's 4096 columns, and for a rate that was measured.
    private const double Slack = 1.07;

    /// <summary>The limit that a picture passes, or null if it passes none that is known.</summary>
    public string? LimitOn(Codec picture)
    {
        if (picture.Profile is { } profile && Profiles?.Contains(profile) == false)
            return $"no {Codec} {profile}";
        if (!Modes.Any(mode => Fits(picture, mode[0], mode[1])))
            return $"{Codec} up to {string.Join(" or ", Modes.Select(mode => $"{mode[0]}p{mode[1]}"))}";
        return picture.Level > Level ? FormattableString.Invariant($"{Codec} up to level {Level:0.0}") : null;
    }

    // By area, so that an upright or a wide picture counts as what it costs to decode.
    private static bool Fits(Codec picture, int lines, int rate) =>
        !((double?)picture.Width * picture.Height > lines * lines * 16.0 / 9 * Slack)
        && !(picture.FrameRate > rate * Slack);
}
