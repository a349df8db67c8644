namespace CastAcceptance.Support;

/// <summary>What a hosted receiver really plays, as Agent/reports.ts pushes it. All of it is kept under the network's lock.</summary>
/// <param name="label">What the journal calls the page.</param>
internal sealed class PlayedMedia(WebReceiver app, string label, PlayerUnderTest player)
{
    public const string Prefix = "media ";

    // A player gives a live stream no end, or one that is out of reach.
    private const double LongestProgramme = 1e9;

    private readonly CastNetwork network = app.Session.Device.Network;
    private readonly Dictionary<Frame, LocalMedia[]> frames = [];
    private readonly List<(long Sequence, PlayerState State)> history = [];
    private readonly Dictionary<(string Element, int Loads), LocalMedia> begun = [];
    private readonly HashSet<(string Element, int Loads)> haveRun = [];
    private string? noted;

    /// <summary>The main element first.</summary>
    public IReadOnlyList<LocalMedia> All { get; private set; } = [];

    public LocalMedia? Main => All is [var main, ..] ? main : null;

    /// <summary>Each medium that the main element has had, as it was when it had loaded.</summary>
    public IReadOnlyList<LocalMedia> Begun => network.Dispatcher.Read(begun.Values.ToArray);

    public IEnumerable<PlayerState> StatesSince(long sequence) =>
        network.Dispatcher.Read(() =>
            history.Where(each => each.Sequence > sequence).Select(each => each.State).ToList()
        );

    /// <param name="json">Null when the document has gone.</param>
    public void Report(Frame frame, string? json) =>
        network.Dispatcher.Read(() =>
        {
            var before = All;
            frames[frame] = JsonSerializer.Deserialize<LocalMedia[]>(json ?? "[]", JsonSerializerOptions.Web)!;
            All = MainMedia.Among([.. frames.Values.SelectMany(all => all).Where(media => !IsBackdrop(media))]);
            if (!app.Stopped.IsCompleted && !Gist(before).SequenceEqual(Gist(All)))
                network.Dispatcher.Invoke(NoteChange);
            return true;
        });

    public DeviceState Correct(DeviceState told)
    {
        var main = Main;
        var hasStopped = main is { IsRunning: false } && (told.IsLoading || told.IdleReason is not null);
        if (main is not { HasMetadata: true, Error: null, Ended: false } || hasStopped)
        {
            return told with
            {
                PlayerState = PlayerState.Idle,
                IsLoading = told.IsLoading || main is { IsLoading: true, HasMetadata: false },
                IdleReason =
                    main is { Error: not null } ? IdleReason.Error
                    : main is { Ended: true } ? IdleReason.Finished
                    : told.IdleReason,
                LastLoadFailure = told.LastLoadFailure
                    ?? (main?.Error is { } error ? $"The receiver's video failed with \"{error}\"" : null),
                Position = TimeSpan.Zero,
                Duration = null,
                AdBreak = null,
            };
        }
        var length = main.Duration < LongestProgramme ? main.Duration : null;
        var (start, end) = main.Seekable is [var first, var last] ? (first, last) : (main.Position, main.Position);
        var played = told with
        {
            PlayerState = StateOf(main, told),
            IsLoading = false,
            IdleReason = null,
            LastLoadFailure = null,
            Url = main.Stream ?? told.Url ?? main.Source,
            // A player may hold its element still while it buffers.
            PlaybackRate = new[] { main.Rate, told.PlaybackRate }.FirstOrDefault(rate => rate > 0, 1),
            StreamVolume = new(main.Level, main.Muted),
            Tracks = TrackKind.Subtitles.AllOn(told).Any() ? told.Tracks : [.. told.Tracks, .. TracksOf(main)],
        };
        // During an ad the element has the ad's position and length.
        return told.AdBreak is not null
            ? played
            : played with
            {
                Position = Seconds.ToTime(main.Position),
                Duration = length is { } seconds ? Seconds.ToTime(seconds) : null,
                IsLive = told.IsLive || length is null,
                LiveRange =
                    told.IsLive || length is null
                        ? new(Seconds.ToTime(start), Seconds.ToTime(end), IsMovingWindow: start > 0)
                        : null,
            };
    }

    private static IEnumerable<object> Gist(IReadOnlyList<LocalMedia> all) =>
        all.Select(each =>
            (object)
                (
                    each.Id,
                    each.Loads,
                    each.Paused,
                    each.Ended,
                    each.ReadyState,
                    each.IsLoading,
                    each.Error,
                    each.Rate,
                    each.Level,
                    each.Muted
                )
        );

    private static IEnumerable<TrackState> TracksOf(LocalMedia main) =>
        main
            .TextTracks.Select(
                (track, index) =>
                    new TrackState(
                        index + 1,
                        TrackKind.Subtitles.Type,
                        track.Label,
                        track.Language,
                        null,
                        main.ShownTextTracks.Contains(track)
                    )
            )
            .Where(track => $"{track.Name}{track.Language}".Length > 0);

    // A receiver may show a loop while it has no other video. Only its length tells that from a programme on repeat.
    private bool IsBackdrop(LocalMedia media) =>
        media.Loops
        && !new[] { app.Told.Duration?.TotalSeconds, player.Abilities.OwnLength }.Any(length =>
            length - media.Duration is >= -1 and <= 1
        );

    // An element stands paused for a moment between loading and playing.
    private PlayerState StateOf(LocalMedia main, DeviceState told) =>
        main switch
        {
            { IsPlaying: true, Rate: > 0 } => PlayerState.Playing,
            { IsRunning: true } => PlayerState.Buffering,
            _ when !haveRun.Contains((main.Id, main.Loads))
                    && (main.IsLoading || told.PlayerState is PlayerState.Buffering or PlayerState.Playing) =>
                PlayerState.Buffering,
            _ => PlayerState.Paused,
        };

    private void NoteChange()
    {
        if (Main is { HasMetadata: true } loaded)
        {
            begun.TryAdd((loaded.Id, loaded.Loads), loaded);
            if (loaded.IsRunning)
                haveRun.Add((loaded.Id, loaded.Loads));
        }
        var state = Correct(app.Told).PlayerState;
        var name = WebOrigin.AddressIn(Main?.Stream) is { } url ? WebOrigin.Show(url) : "its video";
        var news = Main switch
        {
            { Error: { } error } => $"cannot play {name}: {error}",
            { Ended: true } => $"has played {name} to its end",
            _ when state == PlayerState.Playing => $"plays {name}",
            _ when state == PlayerState.Paused => $"has paused {name}",
            _ => state == PlayerState.Idle && noted is not null ? "plays nothing" : noted,
        };
        if (news != noted)
        {
            var place = state == PlayerState.Idle ? "" : $" at {Timecode.Format(Main!.Position)}";
            network.Journal.Note(label, $"{noted = news}{place}");
        }
        if (history is not [.., var last] || last.State != state)
            history.Add((network.Journal.LastSequence + 1, state));
    }
}
