namespace CastAcceptance.FakeCast;

/// <summary>One loaded item: where it is, whether it moves, and what happens next if nobody interferes.</summary>
internal sealed class Playback : IDisposable
{
    /// <summary>Without this, repeating an item that is over as soon as it starts would never give control back.</summary>
    private static readonly TimeSpan ShortestRepeat = TimeSpan.FromMilliseconds(250);

    private readonly Playhead playhead;
    private readonly Timeline timeline;
    private readonly TimeSpan loadedAt;
    private readonly StreamFeed feed;
    private MediaPlayer player;
    private IDisposable? next;
    private bool playedPostRoll;

    public Playback(MediaPlayer player, PendingLoad load, Inspection inspection)
    {
        this.player = player;
        loadedAt = player.Clock.Now;
        feed = new(inspection, () => this.player, this);
        ItemId = load.Item.Id;
        Media = load.Media.Copy();
        Tracks = new TrackSelection(Media, load.Request.Array("activeTrackIds"), inspection.Facts.Tracks);
        Breaks = new BreakSchedule(Media, inspection);
        timeline = new Timeline(player.Clock, inspection.Facts, Breaks.EmbeddedTime);
        playhead = new Playhead(player.Clock) { Position = timeline.Start(load.Request.Number("currentTime")) };
        Describe(inspection.Facts);
        State = Autoplays(load.Request) && !IsPicture ? PlayerState.Playing : PlayerState.Paused;
        HasPlayed = State == PlayerState.Playing;
    }

    public int ItemId { get; }

    /// <summary>The media as statuses show it: what the sender said, corrected by what was found.</summary>
    public JsonObject Media { get; }

    public TrackSelection Tracks { get; }

    public BreakSchedule Breaks { get; }

    public RunningBreak? Break { get; private set; }

    public PlayerState State { get; private set; }

    public bool HasPlayed { get; private set; }

    public bool IsPicture => Media.Text("mediaCategory") == "IMAGE";

    public int? PreloadedItemId { get; private set; }

    public double Position => timeline.Clamp(playhead.Position);

    public double? Duration => timeline.Duration;

    public LiveRange? LiveRange => timeline.LiveRange;

    /// <summary>Tells senders that the item has loaded, and sets it going.</summary>
    public void Start(MediaRequest? requester)
    {
        var opening = Position == 0 ? Breaks.PreRoll : null;
        if (opening is { IsEmbedded: false })
        {
            Break = opening.Begin(player.Clock);
            var early = MediaStatus.Current(player, StatusParts.Media)!;
            early["playerState"] = PlayerState.Buffering.ToWire();
            early.Remove("activeTrackIds");
            player.Report(early, null);
        }

        player.Report(requester, StatusParts.All);
        if (opening is { IsEmbedded: true })
            Enter(opening.Begin(player.Clock));
        feed.Watch();
        Plan();
    }

    public void SetState(PlayerState state)
    {
        State = state;
        HasPlayed |= state == PlayerState.Playing;
        Plan();
    }

    /// <summary>Answers a SEEK, and plays any break that it went over.</summary>
    public void Seek(double target, PlayerState state, MediaRequest request)
    {
        var from = Position;
        playhead.Position = timeline.Clamp(target);
        feed.Seek(Position);
        var crossed = Breaks.LastBetween(from, Position);
        SetState(crossed is null ? state : PlayerState.Playing);
        if (crossed is { IsEmbedded: true })
            Enter(crossed.BeginAfterSeek(player.Clock));
        player.Report(request);
        if (crossed is { IsEmbedded: false })
            Enter(crossed.BeginAfterSeek(player.Clock));

        // A paused receiver claims to play while it starts the ad.
        if (State != state)
        {
            State = state;
            ReportAndPlan();
        }
    }

    /// <summary>Goes forward to this many seconds before the end, past any ads, as if it had played that far.</summary>
    public void NearEnd(double seconds)
    {
        if (Break is not null || timeline.Duration - seconds is not { } target || target <= Position)
            return;

        playhead.Position = target;
        ReportAndPlan();
    }

    /// <summary>Ends the running ad.</summary>
    public void EndClip()
    {
        if (Break!.NextClip())
        {
            ReportAndPlan();
            return;
        }

        playhead.Position += Break.ContentCovered;
        playedPostRoll = Break.IsPostRoll;
        Break = null;
        player.Report();
        if (playedPostRoll)
            player.FinishItem();
        else
            Plan();
    }

    /// <summary>Works out what happens next. Call it after anything that changes the speed, the position or the queue.</summary>
    public void Plan()
    {
        next?.Dispose();
        var moving = State == PlayerState.Playing;
        playhead.Position = Position;
        playhead.RunAt(moving && Break is null ? player.Rate : 0);
        Break?.Playhead.RunAt(moving ? 1 : 0);
        next = Break is { } running ? PlanBreak(running) : PlanContent();
    }

    public void MoveTo(MediaPlayer newPlayer)
    {
        player = newPlayer;
        Plan();
    }

    public Departure Depart(bool finished)
    {
        Dispose();
        var time = finished && !playedPostRoll ? 0 : Position;
        return new(player.SessionId, ItemId, Media, time, Breaks.Any, PreloadedItemId) { Break = Break };
    }

    public void Dispose()
    {
        next?.Dispose();
        feed.Dispose();
    }

    /// <summary>As in JavaScript: a missing value means yes, null and 0 mean no, and the text "false" means yes.</summary>
    private static bool Autoplays(JsonObject load) =>
        !load.TryGetPropertyValue("autoplay", out var value)
        || value?.ToWire() is not (null or "false" or "0" or "\"\"");

    private void Describe(MediaFacts facts)
    {
        if (string.IsNullOrEmpty(Media.Text("contentType")))
            Media["contentType"] = ContentTypes.Guess(Media.Url() ?? "");
        Media.With("mediaCategory", facts.Category).Categorize();
        Media["mediaCategory"] ??= "VIDEO";
        var length = facts.IsLive ? -1 : timeline.Duration;
        Media.With("duration", IsPicture ? 0 : length);
        if (Media.Text("streamType") is null or "NONE")
            Media["streamType"] = facts.IsLive ? "LIVE" : "BUFFERED";
        Media.EnsureLists("tracks", "breakClips", "breaks");
    }

    private IDisposable? PlanBreak(RunningBreak running)
    {
        if (running.Clip.Failure is { } failure)
            return player.Clock.Schedule(TimeSpan.Zero, () => DropClip(failure));

        var clip = running.Clip;
        if (clip.WhenSkippable is >= 0 and var skippable && !running.CanSkip && skippable < clip.Duration)
            return running.Playhead.OnReaching(skippable, ReportAndPlan);
        return running.Playhead.OnReaching(clip.Duration, EndClip);
    }

    private IDisposable? PlanContent()
    {
        var upNext = Media.IsLive() ? null : player.Queue.UpNext;
        var preloadAt = Duration - upNext?.PreloadTime;
        if (PreloadedItemId is not null && !(PreloadedItemId == upNext?.Id && preloadAt <= Position))
            return player.Clock.Schedule(TimeSpan.Zero, () => Preload(null));

        var midRoll = Breaks.NextFrom(Position);
        var milestones = new (double? At, Action Reached)[]
        {
            (midRoll?.Position, () => Enter(midRoll!.Begin(player.Clock))),
            (Duration, ReachEnd),
            (PreloadedItemId is null && Position < Duration ? preloadAt : null, () => Preload(upNext?.Id)),
        };
        var (at, reached) = milestones.MinBy(milestone => milestone.At ?? double.MaxValue);
        return at is { } position ? playhead.OnReaching(position, reached) : null;
    }

    private void Preload(int? itemId)
    {
        PreloadedItemId = itemId;
        ReportAndPlan();
    }

    private void ReportAndPlan()
    {
        player.Report();
        Plan();
    }

    private void DropClip(MediaFailure failure)
    {
        player.Device.Note($"could not load an ad: {failure.Why}");
        player.Broadcast(failure.ToError("ERROR", null, ItemId));
        EndClip();
    }

    private void Enter(RunningBreak adBreak)
    {
        Break = adBreak;
        player.Report(null, StatusParts.Media);
        Plan();
    }

    private void ReachEnd()
    {
        var tooSoon = loadedAt + ShortestRepeat - player.Clock.Now;
        if (Breaks.PostRoll is { } postRoll)
            Enter(postRoll.Begin(player.Clock));
        else if (player.Queue.RepeatMode != RepeatMode.Off && tooSoon > TimeSpan.Zero)
            next = player.Clock.Schedule(tooSoon, player.FinishItem);
        else
            player.FinishItem();
    }
}
