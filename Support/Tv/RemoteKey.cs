namespace CastAcceptance.Support;

/// <summary>Something that a TV's remote does, as a standard media request.</summary>
internal sealed record RemoteKey(string Type, JsonObject? Fields = null)
{
    private static readonly TimeSpan SeekSlack = TimeSpan.FromSeconds(1.5);

    /// <summary>Whether a state shows that it has worked. Null if no state can tell.</summary>
    public Predicate<DeviceState>? HasWorked { get; private init; }

    /// <summary>The same for a media element, as Agent/remote.ts takes it. Null if an element cannot do it.</summary>
    public (string Action, object? Value)? OnElement { get; private init; }

    public static RemoteKey Play { get; } =
        new("PLAY") { HasWorked = state => state.PlayerState == PlayerState.Playing, OnElement = ("play", null) };

    public static RemoteKey Pause { get; } =
        new("PAUSE") { HasWorked = state => state.PlayerState == PlayerState.Paused, OnElement = ("pause", null) };

    public static RemoteKey Stop { get; } = new("STOP") { HasWorked = state => state.PlayerState == PlayerState.Idle };

    public static RemoteKey Next { get; } = new("QUEUE_NEXT");

    public static RemoteKey Seek(TimeSpan position) =>
        new("SEEK", new() { ["currentTime"] = position.TotalSeconds })
        {
            HasWorked = state =>
                state.PlayerState == PlayerState.Idle || (state.Position - position).Duration() <= SeekSlack,
            OnElement = ("seek", position.TotalSeconds),
        };

    public static RemoteKey Speed(double rate) =>
        new("SET_PLAYBACK_RATE", new() { ["playbackRate"] = rate })
        {
            HasWorked = state => state.PlaybackRate == rate,
            OnElement = ("rate", rate),
        };

    public static RemoteKey Tracks(params int[] ids) =>
        new("EDIT_TRACKS_INFO", new() { ["activeTrackIds"] = ids.ToJson() })
        {
            HasWorked = state => state.Tracks.All(track => track.IsActive == ids.Contains(track.Id)),
            OnElement = ("tracks", ids),
        };

    /// <summary>Of the stream, and not of the device.</summary>
    public static RemoteKey Volume(double? level = null, bool? muted = null) =>
        new("SET_VOLUME", new() { ["volume"] = new JsonObject().With("level", level).With("muted", muted) })
        {
            HasWorked = state =>
                state.StreamVolume is var now
                && Math.Abs(now.Level - (level ?? now.Level)) < 0.01
                && now.Muted == (muted ?? now.Muted),
            OnElement = ("volume", new { level, muted }),
        };
}
