namespace CastAcceptance.Support;

/// <summary>Subtitles or audio, of which a viewer chooses one track at a time.</summary>
internal sealed record TrackKind(string Type, string Noun)
{
    public static TrackKind Subtitles { get; } = new("TEXT", "subtitles");

    public static TrackKind Audio { get; } = new("AUDIO", "audio");

    public static bool IsCalled(TrackState track, string name) =>
        name.Equals(track.Name, StringComparison.OrdinalIgnoreCase)
        || name.Equals(track.Language, StringComparison.OrdinalIgnoreCase);

    public static string List(IEnumerable<TrackState> tracks) =>
        Words.List(tracks.Select(track => track.Name ?? track.Language));

    public IEnumerable<TrackState> AllOn(DeviceState state) => state.Tracks.Where(track => track.Type == Type);

    public IEnumerable<TrackState> ActiveOn(DeviceState state) => AllOn(state).Where(track => track.IsActive);

    /// <summary>Chooses a track with the remote, or none, and leaves the other kind as it is.</summary>
    public Task SelectAsync(DeviceHandle tv, string? name)
    {
        var state = tv.State;
        var chosen = name is null
            ? null
            : AllOn(state).FirstOrDefault(track => IsCalled(track, name))
                ?? throw new ActionRefusedException(
                    $"\"{tv.Name}\" has no \"{name}\" {Noun}. The page sent: {List(AllOn(state))}."
                );
        var active = state.Tracks.Where(track => track == chosen || (track.IsActive && track.Type != Type));
        return tv.Player.PressAsync(RemoteKey.Tracks([.. active.Select(track => track.Id)]));
    }
}
