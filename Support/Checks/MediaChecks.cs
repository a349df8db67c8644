namespace CastAcceptance.Support;

/// <summary>What a TV was told about the media.</summary>
internal static class MediaChecks
{
    public static Task ShouldHaveContentTypeAsync(this DeviceHandle tv, string type) =>
        tv.ShouldAsync(
            $"was not sent a stream of the type {type}",
            type,
            state => type.Equals(state.ContentType, StringComparison.OrdinalIgnoreCase),
            describe: state => $"{state}, of the type {state.ContentType ?? "(none)"}"
        );

    public static Task ShouldFailLoadAsync(this DeviceHandle tv, string cause) =>
        tv.ShouldAsync("did not refuse the media", $"A failed load that mentions \"{cause}\"", state =>
            state.LastLoadFailure?.Contains(cause, StringComparison.OrdinalIgnoreCase) == true
        );

    public static Task ShouldHaveTitleOrArtworkAsync(this DeviceHandle tv) =>
        tv.ShouldAsync(
            "has neither a title nor artwork to show",
            "A title or an image in the media's metadata",
            state =>
                !string.IsNullOrWhiteSpace(state.Title)
                || CastJson
                    .Parse(state.MediaJson)
                    .Object("metadata")
                    .Objects("images")
                    .Any(image => !string.IsNullOrWhiteSpace(image.Text("url"))),
            advise: _ =>
                "Give MediaInfo.metadata a title and images. The TV, the browser's Cast dialog and other senders all show them.",
            givesUp: DeviceHandle.AtOnce
        );

    public static Task ShouldKnowItIsLiveAsync(this DeviceHandle tv) =>
        tv.ShouldAsync(
            "was not told that the stream is live",
            "The streamType LIVE",
            _ => tv.Loads.LastOrDefault() is { } load && Programme.MediaOf(load).Text("streamType") == "LIVE",
            givesUp: DeviceHandle.AtOnce
        );
}
