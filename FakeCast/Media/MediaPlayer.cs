namespace CastAcceptance.FakeCast;

/// <summary>
/// The life of media sessions in one app: from loading to playing to the next item or the end.
/// At most one of <see cref="Loading"/> and <see cref="Playback"/> is set.
/// </summary>
/// <remarks><paramref name="loadEnded"/> is called after each load has worked or failed.</remarks>
internal sealed class MediaPlayer(AppSession session, ReceiverApp script, Action loadEnded)
{
    private IDisposable? idleTimeout;

    public FakeChromecast Device => session.Device;

    public CastNetwork Network => Device.Network;

    public NetworkClock Clock => Network.Clock;

    public ReceiverApp Script => script;

    /// <summary>The id of the latest media session, which may have ended.</summary>
    public int SessionId { get; private set; }

    public MediaQueue Queue { get; private set; } = new(session.Device.Network.Random);

    public PendingLoad? Loading { get; private set; }

    public Playback? Playback { get; private set; }

    public IdleReason? WhyIdle { get; private set; }

    /// <summary>The request that loaded the latest item.</summary>
    public JsonObject? LastLoad { get; private set; }

    public double Rate { get; set; } = 1;

    public VolumeState Volume { get; set; } = new(1, false);

    /// <summary>Broadcasts the status, as the answer to a request if there is one.</summary>
    public void Report(MediaRequest? answering = null, StatusParts parts = StatusParts.None) =>
        Report(MediaStatus.Current(this, parts), answering);

    public void Report(JsonObject? status, MediaRequest? answering)
    {
        if (answering?.Type is { } type && type.StartsWith("QUEUE_", StringComparison.Ordinal) && !answering.IsLoad)
            status?.With("customData", answering.Body["customData"]);
        Broadcast(MediaStatus.Message(status, answering?.Id));
        WatchForIdleness();
    }

    public void ReportState(PlayerState state, MediaRequest? answering = null)
    {
        Playback!.SetState(state);
        Report(answering);
    }

    public void Broadcast(JsonObject message) => session.Broadcast(CastNamespaces.Media, message.ToWire());

    /// <summary>Starts a new media session from a valid LOAD, in place of any other.</summary>
    public void Open(MediaRequest requester, JsonObject load)
    {
        var cancelled = Loading;
        Interrupt();
        var interrupted = Playback is null ? null : Leave(IdleReason.Interrupted) with { Time = 0 };
        cancelled?.Dispose();

        SessionId++;
        Rate = load.Number("playbackRate") ?? Rate;
        var announced = load.Object("media")?.Categorize();
        Queue.Fill(load);
        var pending = Loading = new PendingLoad(this, Queue.Current!, load, requester);
        if (cancelled is not null)
            pending.Media.EnsureLists("breakClips", "breaks");

        var status = interrupted is null
            ? MediaStatus.Current(this, StatusParts.Media)
            : MediaStatus
                .Ended(this, interrupted)
                .With("extendedStatus", announced is null ? null : MediaStatus.Extended(this, announced));
        WhyIdle = null;
        var mayResolve = script.LoadInterceptor is not null || (script.IsStandIn && pending.Media.HasEntity());
        if (pending.Media.Url() is null && !mayResolve)
        {
            // The real receiver gives up before it has announced the load, and never says that the session ended.
            NoteFailure("the request has neither a contentId nor a contentUrl.");
            requester.Reply(Refusal.Error("LOAD_FAILED", requester.Id).With("itemId", Leave(IdleReason.Error).ItemId));
            Queue.Clear();
            Report(status, null);
            return;
        }

        Report(status, null);
        Begin(pending);
    }

    /// <summary>
    /// Leaves the present item for one that is some steps from the queue's current one, or ends the session if there is
    /// none.
    /// </summary>
    public void Move(int steps, IdleReason reason, MediaRequest? answering = null, StatusParts parts = StatusParts.None)
    {
        if (!Queue.Move(steps, out var reshuffled))
        {
            End(reason, answering);
            return;
        }

        // When an item fails, whoever asked for it waits for the next.
        var requester = Loading?.Requester;
        var gone = Leave(reason);
        var item = Queue.Current!;
        item.Media.Categorize();
        var load = item.ToLoad(answering?.Body["currentTime"], LastLoad);
        var next = Loading = new PendingLoad(this, item, load, requester);
        Report(MediaStatus.Between(this, gone, next, reshuffled ? parts | StatusParts.Items : parts), answering);
        if (gone.Break is not null)
            Report(MediaStatus.BreakAbandoned(this, next), null);
        WhyIdle = null;
        Begin(next);
    }

    public void FinishItem() => Move(Queue.RepeatMode == RepeatMode.One ? 0 : 1, IdleReason.Finished);

    /// <summary>Turns a load down. Its sender is told no more than INVALID_PARAMS, so the journal names the field.</summary>
    public void Refuse(MediaRequest load, string why)
    {
        NoteFailure($"the {load.Type} was refused, because {why}.");
        load.Reject();
    }

    /// <summary>Gives up an item that has been playing.</summary>
    public void FailItem(MediaFailure failure)
    {
        NoteFailure(failure.Why, "could not go on");
        Broadcast(failure.ToError("ERROR", null, Playback!.ItemId));
        if (Queue.HasLater)
            Move(1, IdleReason.Error);
        else
            End(IdleReason.Error);
    }

    /// <summary>A receiver raises no error when it merely runs out of media.</summary>
    public void Stall(string why)
    {
        NoteFailure(why, "could not go on");
        ReportState(PlayerState.Buffering);
    }

    /// <summary>Ends the media session.</summary>
    public void End(IdleReason? reason, MediaRequest? answering = null)
    {
        Interrupt();
        Close(reason, answering);
    }

    /// <summary>Senders count time by their own clocks, and would not otherwise learn that the device's has jumped.</summary>
    public void ShowTimeHasPassed()
    {
        if (Playback is { State: PlayerState.Playing } or { LiveRange: not null })
            Report();
    }

    /// <summary>Takes up what another device's player was doing.</summary>
    public void ContinueFrom(MediaPlayer other)
    {
        SessionId = other.SessionId;
        Rate = other.Rate;
        Volume = other.Volume;
        LastLoad = other.LastLoad;
        Queue = other.Queue;
        if (other.Playback is { } playback)
        {
            other.Playback = null;
            Playback = playback;
            playback.MoveTo(this);
            ShowTitle(playback.Media);
            WatchForIdleness();
        }
        else if (other.Loading is { } load)
        {
            Begin(Loading = new PendingLoad(this, load.Item, load.Request.Copy(), null));
        }
    }

    public void WatchForIdleness()
    {
        idleTimeout?.Dispose();
        if (Device.Options.IdleTimeouts && Playback?.State is null or PlayerState.Paused)
            idleTimeout = Clock.Schedule(TimeSpan.FromMinutes(Playback is null ? 5 : 20), session.Quit);
    }

    public void ShutDown()
    {
        idleTimeout?.Dispose();
        Loading?.Dispose();
        Playback?.Dispose();
    }

    private void Begin(PendingLoad load)
    {
        LastLoad = load.Request;
        var hasVast = load.Media.Objects("breakClips").Any(clip => clip["vastAdsRequest"] is not null);
        if (hasVast || load.Media["vmapAdsRequest"] is not null)
            Device.Unsupported("VAST and VMAP ads (vastAdsRequest, vmapAdsRequest)");

        ShowTitle(load.Media);
        load.Begin(inspection =>
        {
            inspection.Notes.ForEach(Device.Note);
            Network.Media.Announce(Device, inspection);
            if (inspection.Failure is { } failure)
                Fail(load, failure);
            else
                Play(load, inspection);
            loadEnded();
        });
    }

    private void Play(PendingLoad load, Inspection inspection)
    {
        load.Dispose();
        Loading = null;
        Device.LastLoadFailure = null;
        Device.BadSubtitles = inspection.BadSubtitles;
        Device.MediaWarnings = inspection.Warnings;
        load.Item.Inspected = inspection;
        var playback = Playback = new Playback(this, load, inspection);
        load.Item.Media.With("duration", playback.Media["duration"]);
        ShowTitle(playback.Media);
        playback.Start(load.Requester);
    }

    private void Fail(PendingLoad load, MediaFailure failure)
    {
        NoteFailure(failure.Why);
        if (Queue.HasLater)
        {
            Broadcast(failure.ToError("ERROR", null, load.Item.Id));
            Move(1, IdleReason.Error);
            return;
        }

        load.Requester?.Reply(failure.ToError("LOAD_FAILED", load.Requester.Id, load.Item.Id));
        Close(IdleReason.Error, null);
    }

    /// <summary>Says what must be said before a media session is cut short.</summary>
    private void Interrupt()
    {
        if (Loading?.Requester is { } requester)
            requester.Reply(Refusal.Error("LOAD_CANCELLED", requester.Id).With("itemId", Loading.Item.Id));

        // The real receiver reports the end of a break when it has already let go of the media.
        if (Playback is { Break: not null })
        {
            var status = MediaStatus.Ended(this, Playback.Depart(finished: false) with { Time = 0 });
            Report(status.With("activeTrackIds", Playback.Tracks.Active.ToJson()), null);
        }
    }

    private void Close(IdleReason? reason, MediaRequest? answering)
    {
        var gone = Leave(reason);
        Queue.Clear();
        Report(MediaStatus.Ended(this, reason == IdleReason.Finished ? gone : gone with { Time = 0 }), answering);
        ShowTitle(null);
        Network.Dispatcher.Post(loadEnded);
    }

    private Departure Leave(IdleReason? reason)
    {
        var gone = Playback?.Depart(finished: reason == IdleReason.Finished)
            ?? new Departure(SessionId, Loading!.Item.Id, Loading.Media, 0, false, null);
        Loading?.Dispose();
        (Playback, Loading, WhyIdle) = (null, null, reason);
        return gone;
    }

    private void NoteFailure(string why, string what = "could not load")
    {
        Device.LastLoadFailure = why;
        Device.Note($"{what}: {why}");
    }

    private void ShowTitle(JsonObject? media) =>
        session.SetStatusText(media.Title() is { Length: > 0 } title ? $"Casting: {title}" : null);
}
