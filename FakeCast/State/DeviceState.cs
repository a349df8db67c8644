namespace CastAcceptance.FakeCast;

/// <summary>What a device was doing at one moment. It never changes.</summary>
public sealed record DeviceState
{
    internal DeviceState() { }

    /// <summary>Whether it has power.</summary>
    public bool IsOn { get; internal init; }

    /// <summary>Whether senders can find it.</summary>
    public bool IsReachable { get; internal init; }

    /// <summary>The running app, or null on the idle screen.</summary>
    public AppState? App { get; internal init; }

    /// <summary>The name of the link of each sender that is connected to the app.</summary>
    public IReadOnlyList<string> Senders { get; internal init; } = [];

    /// <summary>The volume of the device.</summary>
    public VolumeState Volume { get; internal init; } = new(1, false);

    /// <summary>The volume of the stream, which is separate from the device's.</summary>
    public VolumeState StreamVolume { get; internal init; } = new(1, false);

    /// <summary>What the player is doing.</summary>
    public PlayerState PlayerState { get; internal init; }

    /// <summary>Why the last media session ended, until another starts.</summary>
    public IdleReason? IdleReason { get; internal init; }

    /// <summary>Whether an item is loading. The player is idle meanwhile.</summary>
    public bool IsLoading { get; internal init; }

    /// <summary>The id of the media session, while there is one.</summary>
    public int? MediaSessionId { get; internal init; }

    /// <summary>The title of what plays or loads.</summary>
    public string? Title { get; internal init; }

    /// <summary>Its <c>contentUrl</c>, or else its <c>contentId</c>.</summary>
    public string? Url { get; internal init; }

    /// <summary>Its MIME type: the sender's, or else a guess from the URL.</summary>
    public string? ContentType { get; internal init; }

    /// <summary>Its whole <c>media</c> object, as JSON.</summary>
    public string? MediaJson { get; internal init; }

    /// <summary>The position in the content. It stands still during an ad.</summary>
    public TimeSpan Position { get; internal init; }

    /// <summary>The content's length, or null if it is live or unknown.</summary>
    public TimeSpan? Duration { get; internal init; }

    /// <summary>The speed at which content plays; 1 is normal.</summary>
    public double PlaybackRate { get; internal init; } = 1;

    /// <summary>Whether the media is a live stream.</summary>
    public bool IsLive { get; internal init; }

    /// <summary>The part of a live stream that can be played, if it can be sought at all.</summary>
    public LiveRange? LiveRange { get; internal init; }

    /// <summary>Every track of the media.</summary>
    public IReadOnlyList<TrackState> Tracks { get; internal init; } = [];

    /// <summary>The <c>textTrackStyle</c>, as JSON, if one is set.</summary>
    public string? TextTrackStyleJson { get; internal init; }

    /// <summary>The whole queue, in playing order. A plain LOAD makes a queue of one.</summary>
    public IReadOnlyList<QueueItemState> Queue { get; internal init; } = [];

    /// <summary>The item that plays or loads.</summary>
    public QueueItemState? CurrentItem { get; internal init; }

    /// <summary>The item that has been announced as up next.</summary>
    public QueueItemState? PreloadedItem { get; internal init; }

    /// <summary>What happens when an item ends.</summary>
    public RepeatMode RepeatMode { get; internal init; }

    /// <summary>The ad on the screen, if there is one.</summary>
    public AdBreakState? AdBreak { get; internal init; }

    /// <summary>Why the last load failed, in words that say what to fix. Null after one that worked.</summary>
    public string? LastLoadFailure { get; internal init; }

    /// <summary>What played here at the last load that worked, and may not on a real TV.</summary>
    public IReadOnlyList<string> MediaWarnings { get; internal init; } = [];

    /// <inheritdoc cref="Inspection.BadSubtitles"/>
    internal IReadOnlyList<(string? Address, string Why)> BadSubtitles { get; init; } = [];

    internal bool HasAdBreaks => CastJson.Parse(MediaJson).Objects("breaks").Any();

    /// <summary>One line for people, such as <c>Playing "Harbour Lights" at 00:12</c>.</summary>
    public override string ToString() =>
        Words.OneLine(
            this switch
            {
                { IsOn: false } => "Switched off",
                { App: null } => "Idle, with no app running",
                { IsLoading: true } => $"Loading {Subject}",
                { PlayerState: PlayerState.Idle, IdleReason: FakeCast.IdleReason.Error, LastLoadFailure: { } why } =>
                    $"Idle, because a load failed: {why}",
                { PlayerState: PlayerState.Idle, IdleReason: { } reason } => $"Idle ({reason.ToWire()})",
                { PlayerState: PlayerState.Idle, App: { } app } =>
                    $"Idle in \"{app.DisplayName}\", with nothing loaded",
                _ => $"{PlayerState} {(AdBreak is null ? "" : "an ad in ")}{Subject} at "
                    + $"{Timecode.Format(Position.TotalSeconds)}",
            }
        );

    private string Subject => Title is null ? "untitled media" : $"\"{Title}\"";
}
