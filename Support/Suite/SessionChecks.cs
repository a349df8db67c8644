namespace CastAcceptance.Support;

/// <summary>What a TV is sent, for any programme.</summary>
internal sealed class SessionChecks(Waiter waiter)
{
    public Task ShouldHaveTitleOrArtworkAsync(DeviceHandle tv) =>
        waiter.CheckNowAsync(
            tv.Expect("has neither a title nor artwork to show", "A title or an image in the media's metadata", state =>
                    !string.IsNullOrWhiteSpace(state.Title) || HasArtwork(state)
                )
                .With(advise: _ =>
                    "Give MediaInfo.metadata a title and images. "
                    + "The TV, the browser's Cast dialog and other senders all show them."
                )
        );

    public static Task ShouldHaveOneLoadASessionAsync(DeviceHandle tv) =>
        tv.ShouldAsync(
            tv.Expect("was not sent its programme exactly once", "One load in this session", _ =>
                    LoadsOfSession(tv) == 1
                )
                .With(
                    describe: _ => $"{LoadsOfSession(tv)} loads",
                    givesUp: _ => LoadsOfSession(tv) > 1,
                    advise: _ =>
                        "If there were more, check that the listeners of an earlier session are removed when it ends."
                )
        );

    public Task ShouldHaveBeenToldItIsLiveAsync(DeviceHandle tv) =>
        waiter.CheckNowAsync(
            tv.Expect("was not told that the stream is live", "The streamType LIVE", _ =>
                tv.Loads.LastOrDefault() is { } load && Programme.MediaOf(load).Text("streamType") == "LIVE"
            )
        );

    private static int LoadsOfSession(DeviceHandle tv) =>
        tv.Loads.Count(load => load.Sequence > tv.Requests("LAUNCH").LastOrDefault()?.Sequence);

    private static bool HasArtwork(DeviceState state) =>
        (JsonNode.Parse(state.MediaJson ?? "{}") as JsonObject)
            .Object("metadata")
            .Objects("images")
            .Any(image => !string.IsNullOrWhiteSpace(image.Text("url")));
}
