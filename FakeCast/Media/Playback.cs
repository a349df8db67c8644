using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>One loaded item: where it is, whether it moves, and what happens next if nobody interferes.</summary>
internal sealed class Playback : IDisposable
{
    /// <summary>Without this, repeating an item that is over as soon as it starts would never give control back.</summary>
    private static readonly TimeSpan ShortestRepeat = TimeSpan.FromMilliseconds(250);

    private readonly Playhead playhead;
    private readonly Timeline timeline;
    private readonly TimeSpan loadedAt;
    private readonly double? end;
    private MediaPlayer player;
    private IDisposable? next;
    private bool playedPostRoll;

    public Playback(MediaPlayer player, PendingLoad load, Inspection inspection)
    {
        this.player = player;
        loadedAt = player.Network.Now;
        ItemId = load.Item.Id;
        Media = load.Media.Copy();
        Tracks = new TrackSelection(Media, load.Request.Array("activeTrackIds"), inspection.Facts.Tracks);
        Breaks = new BreakSchedule(Media, inspection);
        timeline = new Timeline(player.Network, inspection.Facts, Breaks.EmbeddedTime);
        playhead = new Playhead(player.Network) { Position = timeline.Clamp(load.Request.Number("currentTime") ?? timeline.DefaultStart) };
        end = load.Item.PlaybackDuration is { } limit ? timeline.Clamp(limit < 0 ? (timeline.Duration ?? Seconds.Max) + limit : Position + limit) : timeline.Duration;
        State = load.Request.Flag("autoplay") == false ? PlayerState.Paused : PlayerState.Playing;
        HasPlayed = State == PlayerState.Playing;
        Describe(inspection.Facts);
    }

    public int ItemId { get; }

    /// <summary>The media as statuses show it: what the sender said, corrected by what was found.</summary>
    public JsonObject Media { get; }

    public TrackSelection Tracks { get; }

    public BreakSchedule Breaks { get; }

    public RunningBreak? Break { get; private set; }

    public PlayerState State { get; private set; }

    public bool HasPlayed { get; private set; }

    public int? PreloadedItemId { get; private set; }

    public double Position => timeline.Clamp(playhead.Position);

    public double? Duration => timeline.Duration;

    public LiveRange? LiveRange => timeline.LiveRange;

    /// <summary>Tells senders that the item has loaded, and sets it going.</summary>
    public void Start(MediaRequest? asker)
    {
        Break = Breaks.TakePreRoll(player.Network);
        if (Break is not null)
        {
            var early = MediaStatus.Current(player, StatusParts.Media)!.With("playerState", PlayerState.Buffering.ToWire());
            early.Remove("activeTrackIds");
            player.Report(early, null);
        }

        player.Report(asker, StatusParts.All);
        Plan();
    }

    public void SetState(PlayerState state)
    {
        State = state;
        HasPlayed |= state == PlayerState.Playing;
        Plan();
    }

    /// <summary>Answers a SEEK, and then plays any break that it went over.</summary>
    public void Seek(double target, PlayerState state, MediaRequest request)
    {
        var from = Position;
        playhead.Position = timeline.Clamp(target);
        SetState(state);
        player.Report(request);
        if (Breaks.TakeCrossed(player.Network, from, Position) is { } crossed)
            Enter(crossed);
    }

    /// <summary>Ends the running ad.</summary>
    public void EndClip()
    {
        if (Break!.NextClip())
        {
            player.Report();
            Plan();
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
        return new(player.SessionId, ItemId, Media, finished && !playedPostRoll ? 0 : Position, Breaks.Any, PreloadedItemId);
    }

    public void Dispose() => next?.Dispose();

    private void Describe(MediaFacts facts)
    {
        if (string.IsNullOrEmpty(Media.Text("contentType")))
            Media["contentType"] = ContentTypes.Guess(Media.Url() ?? "");
        Media.With("duration", facts.IsLive ? -1 : timeline.Duration).With("mediaCategory", facts.Category).Categorize();
        Media["mediaCategory"] ??= "VIDEO";
        if (Media.Text("streamType") is null or "NONE")
            Media["streamType"] = facts.IsLive ? "LIVE" : "BUFFERED";
        Media.EnsureLists("tracks", "breakClips", "breaks");
    }

    private IDisposable? PlanBreak(RunningBreak running)
    {
        if (running.Clip.Failure is { } failure)
            return player.Network.Schedule(TimeSpan.Zero, () => DropClip(failure));

        return running.Clip.WhenSkippable is >= 0 and var skippable && !running.CanSkip && skippable < running.Clip.Duration
            ? running.Playhead.OnReaching(skippable, ReportAndPlan)
            : running.Playhead.OnReaching(running.Clip.Duration, EndClip);
    }

    private IDisposable? PlanContent()
    {
        var upNext = Media.IsLive() ? null : player.Queue.UpNext;
        var preloadAt = end - upNext?.PreloadTime;
        if (PreloadedItemId is not null && !(PreloadedItemId == upNext?.Id && preloadAt <= Position))
            return player.Network.Schedule(TimeSpan.Zero, () => Preload(null));

        var milestones = new (double? At, Action Reached)[]
        {
            (Breaks.NextAfter(Position), () => Enter(Breaks.TakeAt(player.Network, Position))),
            (end, ReachEnd),
            (PreloadedItemId is null && Position < end ? preloadAt : null, () => Preload(upNext?.Id)),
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

    private void Enter(RunningBreak? adBreak)
    {
        Break = adBreak;
        if (adBreak is not null)
            player.Report(null, StatusParts.Media);
        Plan();
    }

    private void ReachEnd()
    {
        var tooSoon = loadedAt + ShortestRepeat - player.Network.Now;
        if (Breaks.TakePostRoll(player.Network) is { } postRoll)
            Enter(postRoll);
        else if (player.Queue.RepeatMode != RepeatMode.Off && tooSoon > TimeSpan.Zero)
            next = player.Network.Schedule(tooSoon, player.FinishItem);
        else
            player.FinishItem();
    }
}
