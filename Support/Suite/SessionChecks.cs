using System.Text.Json.Nodes;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>What a TV is sent, and where it stands, for any programme.</summary>
internal static class SessionChecks
{
    public static async Task ShouldBeAlongAsync(this DeviceWatch tv, double fraction)
    {
        await tv.Scenario.Waiter.CheckAsync(tv.Expect("has nothing to play", "Media loaded", state => state.PlayerState != PlayerState.Idle, "player", "LOAD", "QUEUE_LOAD"));
        await tv.PlayOutAdsAsync();

        // A press on a seek bar is exact only to some pixels, and its track may be a little shorter than its element.
        const double SlackOfASeekBar = 0.04;
        tv.Scenario.Tolerance.ExtraSeconds = tv.Along(SlackOfASeekBar).TotalSeconds;
        await tv.ShouldBeAtAsync(tv.Along(fraction));
    }

    public static Task ShouldHaveTitleOrArtworkAsync(this DeviceWatch tv) => tv.Scenario.Waiter.CheckNowAsync(
        tv.Expect("has neither a title nor artwork to show", "A title or an image in the media's metadata", state => !string.IsNullOrWhiteSpace(state.Title) || HasArtwork(state))
        .Advising(_ => "Give MediaInfo.metadata a title and images. The TV, the browser's Cast dialog and other senders all show them."));

    public static async Task ShouldKeepVolumeAsync(this DeviceWatch tv, double level)
    {
        bool IsKept(DeviceState state) => Tolerance.IsNearVolume(state.Volume.Level, level) && Tolerance.IsNearVolume(state.Volume.Level * state.StreamVolume.Level, level);
        await tv.Scenario.SettleAsync();
        await tv.Scenario.Waiter.CheckNowAsync(tv.Expect("was given a volume that nobody chose", $"Volume {Words.Percent(level)}", IsKept) with
        {
            Describe = state => $"Device volume {Words.Percent(state.Volume.Level)}, stream volume {Words.Percent(state.StreamVolume.Level)}",
            Advise = _ => "On connecting, take the TV's level. Send a volume only when the viewer moves the control.",
        });
    }

    public static Task ShouldShowSomeSubtitlesAsync(this DeviceWatch tv) => tv.ShouldAsync(tv.Expect(
        "did not show the subtitles", "An active text track", state => TrackKind.Subtitles.ActiveOn(state).Any())
        with
    {
        Describe = state => $"{state}, with the text tracks: {Words.List(state.Tracks.Where(track => track.Type == TrackKind.Subtitles.Type).Select(track => track.Name ?? track.Language))}",
        Advise = state => state.LastLoadFailure ?? "Send the tracks in MediaInfo.tracks, and name the viewer's choice in activeTrackIds or with editTracksInfo.",
    });

    public static Task ShouldReachEverySubtitleAsync(this DeviceWatch tv)
    {
        string? Complaint() => tv.Scenario.Network.Journal.Entries
            .FirstOrDefault(entry => entry.From == tv.Device.Name && entry.Payload?.Contains("could not show these subtitles", StringComparison.Ordinal) == true)?.Payload;
        return tv.Scenario.Waiter.CheckNowAsync(
            tv.Expect("was sent subtitles that it cannot use", "Tracks that a TV can fetch", _ => Complaint() is null) with { Describe = _ => $"It {Complaint()}" });
    }

    public static Task ShouldHaveOneLoadASessionAsync(this DeviceWatch tv) => tv.ShouldAsync(
        tv.Expect("was not sent its programme exactly once", "One load in this session", _ => LoadsOfSession(tv) == 1) with
        {
            Describe = _ => $"{LoadsOfSession(tv)} loads",
            Hopeless = _ => LoadsOfSession(tv) > 1,
            Advise = _ => "If there were more, check that the listeners of an earlier session are removed when it ends.",
        });

    public static Task ShouldHaveBeenToldItIsLiveAsync(this DeviceWatch tv) => tv.Scenario.Waiter.CheckNowAsync(
        tv.Expect("was not told that the stream is live", "The streamType LIVE", _ => tv.Loads().Any(load => load.Payload!.Contains("\"LIVE\"", StringComparison.Ordinal))));

    private static int LoadsOfSession(DeviceWatch tv) => tv.Loads().Count(load => load.Sequence > tv.Requests("LAUNCH").LastOrDefault()?.Sequence);

    private static bool HasArtwork(DeviceState state) =>
        (JsonNode.Parse(state.MediaJson ?? "{}") as JsonObject).Object("metadata").Objects("images").Any(image => !string.IsNullOrWhiteSpace(image.Text("url")));
}
