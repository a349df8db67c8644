namespace CastAcceptance.FakeCast;

/// <summary>The front door of the media namespace: it decides whether a request is served now, later or never, and by what.</summary>
internal sealed class MediaReceiver
{
    public const int MaxWaiting = 1_000;

    private static readonly Dictionary<string, Action<MediaPlayer, MediaRequest>> AnyTime = new()
    {
        ["LOAD"] = LoadCommands.Load,
        ["QUEUE_LOAD"] = LoadCommands.QueueLoad,
        ["PLAY_AGAIN"] = LoadCommands.PlayAgain,
        ["GET_STATUS"] = PlaybackCommands.GetStatus,
    };

    private static readonly Dictionary<string, Action<MediaPlayer, MediaRequest>> WithMedia = new()
    {
        ["PLAY"] = PlaybackCommands.Play,
        ["PAUSE"] = PlaybackCommands.Pause,
        ["SEEK"] = PlaybackCommands.Seek,
        ["STOP"] = PlaybackCommands.Stop,
        ["SKIP_AD"] = PlaybackCommands.SkipAd,
        ["SET_VOLUME"] = PlaybackCommands.SetVolume,
        ["SET_PLAYBACK_RATE"] = PlaybackCommands.SetRate,
        ["EDIT_TRACKS_INFO"] = TrackCommands.EditTracks,
        ["EDIT_AUDIO_TRACKS"] = TrackCommands.EditAudioTracks,
        ["QUEUE_INSERT"] = QueueCommands.Insert,
        ["QUEUE_REMOVE"] = QueueCommands.Remove,
        ["QUEUE_REORDER"] = QueueCommands.Reorder,
        ["QUEUE_UPDATE"] = QueueCommands.Update,
        ["QUEUE_NEXT"] = (player, request) => QueueCommands.Jump(player, request, 1),
        ["QUEUE_PREV"] = (player, request) => QueueCommands.Jump(player, request, -1),
        ["QUEUE_SHUFFLE"] = QueueCommands.Shuffle,
        ["QUEUE_GET_ITEM_IDS"] = QueueQueries.GetItemIds,
        ["QUEUE_GET_ITEMS"] = QueueQueries.GetItems,
    };

    /// <summary>Real requests, which a real receiver might serve.</summary>
    private static readonly HashSet<string> NotImplemented =
    [
        "CUSTOM_COMMAND",
        "DISPLAY_STATUS",
        "FOCUS_STATE",
        "LOAD_BY_ENTITY",
        "PRECACHE",
        "PRELOAD",
        "CANCEL_PRELOAD",
        "RESUME_SESSION",
        "SET_CREDENTIALS",
        "SHOW_REMOTE_CONTROL_OVERLAY",
        "STORE_SESSION",
        "USER_ACTION",
    ];

    private readonly AppSession session;
    private readonly Queue<MediaRequest> waiting = new();

    public MediaReceiver(AppSession session, ReceiverApp script)
    {
        this.session = session;
        Player = new MediaPlayer(session, script, ServeWaiting);
    }

    public MediaPlayer Player { get; }

    public void Receive(string senderId, string payload)
    {
        const string Wanted = "a JSON object with a whole number as its requestId";
        if (CastJson.Parse(payload) is { } body && body.Number("requestId") is { } id && double.IsInteger(id))
            Accept(new MediaRequest(body, answer => session.Send(senderId, CastNamespaces.Media, answer.ToWire())));
        else
            session.Device.Note($"ignored a media message that is not {Wanted}");
    }

    public void Accept(MediaRequest request)
    {
        if (Player.Loading is not { } interrupted)
        {
            Serve(request);
        }
        else if (request.Type == "LOAD")
        {
            Serve(request);
            while (Player.Loading != interrupted && waiting.TryDequeue(out var overtaken))
                Serve(overtaken);
        }
        else if (waiting.Count < MaxWaiting)
        {
            waiting.Enqueue(request);
        }
        else
        {
            request.Reject("APP_ERROR");
        }
    }

    private static double? NamedSession(JsonNode id) =>
        id.AsNumber() ?? (double.TryParse(id.AsText(), CultureInfo.InvariantCulture, out var parsed) ? parsed : null);

    private void ServeWaiting()
    {
        while (Player.Loading is null && waiting.TryDequeue(out var request))
            Serve(request);
    }

    private void Serve(MediaRequest request)
    {
        var type = request.Type ?? "";
        var named = request.Body["mediaSessionId"];
        if (NotImplemented.Contains(type))
        {
            session.Device.Unsupported(type);
            request.Reject("NOT_SUPPORTED");
            return;
        }

        if (named is not null && NamedSession(named) != Player.SessionId)
            request.Reject("INVALID_MEDIA_SESSION_ID");
        else if (AnyTime.TryGetValue(type, out var command))
            command(Player, request);
        else if (named is null || Player.Playback is null)
            request.Reject("INVALID_MEDIA_SESSION_ID");
        else if (Player.Playback.IsPicture && type is "PLAY" or "PAUSE" or "SEEK")
            request.Reply(Refusal.Error("ERROR", request.Id, "NOT_SUPPORTED"));
        else if (WithMedia.TryGetValue(type, out command))
            command(Player, request);
        else
            request.Reject("INVALID_COMMAND");
    }
}
