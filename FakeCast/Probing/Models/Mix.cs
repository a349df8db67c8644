namespace CastAcceptance.FakeCast;

/// <summary>A picture and a sound that a player may choose together. Either may be missing.</summary>
internal sealed record Mix(Codec? Picture, Codec? Sound)
{
    public double Cost => (Picture?.Width ?? 0.0) * (Picture?.Height ?? 0) * (Picture?.FrameRate ?? 30);

    public bool NeedsPassthrough => Sound is not null && DeviceModel.IsPassedThrough(Sound);

    /// <summary>The choices among tracks that come together: the first picture, with any one of the sounds.</summary>
    public static IEnumerable<Mix> Of(IReadOnlyCollection<Codec> tracks) =>
        tracks.Count == 0
            ? []
            : tracks
                .Where(track => !track.IsPicture)
                .DefaultIfEmpty()
                .Select(sound => new Mix(tracks.FirstOrDefault(track => track.IsPicture), sound));

    public override string ToString() => string.Join(", with ", new[] { Picture, Sound }.OfType<Codec>());
}
