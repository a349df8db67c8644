namespace CastAcceptance.FakeCast;

/// <summary>The requests that choose tracks and style their text.</summary>
internal static class TrackCommands
{
    public static void EditTracks(MediaPlayer player, MediaRequest request)
    {
        var (playback, body) = (player.Playback!, request.Body);
        if (Choose(playback, request) is { } refusal)
        {
            request.Reject(refusal);
            return;
        }

        var style = body.Object("textTrackStyle");
        playback.Media.With("textTrackStyle", style);
        player.Report(request, style is null ? StatusParts.None : StatusParts.Media);
    }

    public static void EditAudioTracks(MediaPlayer player, MediaRequest request)
    {
        var (tracks, language) = (player.Playback!.Tracks, request.Body.Text("language"));
        if (string.IsNullOrEmpty(language) || tracks.ChooseLanguage(TrackSelection.AudioType, language))
            player.Report(request);
        else
            request.Reject("LANGUAGE_NOT_SUPPORTED");
    }

    /// <summary>Applies the request's choice, or returns the reason for rejecting it.</summary>
    private static string? Choose(Playback playback, MediaRequest request)
    {
        var ids = request.Body.Array("activeTrackIds");
        if (!TrackSelection.CanActivate(playback.Media, ids))
            return "INVALID_PARAMS";

        if (ids is not null)
            playback.Tracks.Active = [.. TrackSelection.Ids(ids)];
        else if (request.Body.Text("language") is { Length: > 0 } language)
            return playback.Tracks.ChooseLanguage(TrackSelection.TextType, language) ? null : "LANGUAGE_NOT_SUPPORTED";
        else if (request.Body.Flag("enableTextTracks") is { } show)
            return playback.Tracks.ShowText(show) ? null : "INVALID_PARAMS";
        return null;
    }
}
