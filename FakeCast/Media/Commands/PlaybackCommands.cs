namespace CastAcceptance.FakeCast;

/// <summary>The requests that control the item on the screen.</summary>
internal static class PlaybackCommands
{
    private const int NoMetadataOption = 1;

    public static bool IsRate(double? rate) => rate is >= 0.5 and <= 2;

    public static void GetStatus(MediaPlayer player, MediaRequest request)
    {
        var parts =
            ((request.Body.Integer("options") ?? 0) & NoMetadataOption) == 0 ? StatusParts.All : StatusParts.None;
        request.Reply(MediaStatus.Message(MediaStatus.Current(player, parts), request.Id));
    }

    public static void Play(MediaPlayer player, MediaRequest request)
    {
        var playback = player.Playback!;
        var cold = !playback.HasPlayed && playback.Break is null;
        player.ReportState(cold ? PlayerState.Buffering : PlayerState.Playing, request);
        if (cold)
            player.ReportState(PlayerState.Playing);
    }

    public static void Pause(MediaPlayer player, MediaRequest request) =>
        player.ReportState(PlayerState.Paused, request);

    public static void Seek(MediaPlayer player, MediaRequest request)
    {
        var playback = player.Playback!;
        var state = request.Body.Text("resumeState") switch
        {
            "PLAYBACK_START" => PlayerState.Playing,
            "PLAYBACK_PAUSE" => PlayerState.Paused,
            _ => playback.State,
        };
        var target = playback.Position + request.Body.Number("relativeTime") ?? request.Body.Number("currentTime");
        if (playback.Break is not null)
            request.Reject("APP_ERROR");
        else if (target is null)
            request.Reject();
        else
            playback.Seek(target.Value, state, request);
    }

    public static void Stop(MediaPlayer player, MediaRequest request) => player.End(IdleReason.Cancelled, request);

    public static void SkipAd(MediaPlayer player, MediaRequest request)
    {
        if (player.Playback is not { Break.CanSkip: true } playback)
        {
            request.Reply(Refusal.Error("ERROR", request.Id, "INVALID_COMMAND"));
            return;
        }

        player.Report(request);
        playback.EndClip();
    }

    public static void SetVolume(MediaPlayer player, MediaRequest request)
    {
        var volume = request.Body.Object("volume");
        var (level, muted) = (volume.Number("level"), volume.Flag("muted"));
        if (level is < 0 or > 1 || (level is null && muted is null))
        {
            request.Reject();
            return;
        }

        player.Volume = new(level ?? player.Volume.Level, muted ?? player.Volume.Muted);
        player.Report(request);
    }

    public static void SetRate(MediaPlayer player, MediaRequest request)
    {
        var rate =
            request.Body.Number("playbackRate") is { } absolute and not 0 ? absolute
            : request.Body.Number("relativePlaybackRate") is { } factor and not 0 ? factor * player.Rate
            : 1;
        if (!IsRate(rate))
        {
            request.Reject();
            return;
        }

        player.Rate = rate;
        player.Playback!.Plan();
        player.Report(request);
    }
}
