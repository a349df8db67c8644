namespace CastAcceptance.Support;

/// <summary>What a TV was told about the media.</summary>
internal static class MediaChecks
{
    public static Task<DeviceState> ShouldHaveMediaAsync(this DeviceHandle tv) =>
        tv.ShouldAsync(
            "has nothing to play",
            "Media loaded",
            state => state.PlayerState != PlayerState.Idle,
            DeviceHandle.Loading
        );

    /// <summary>
    /// Skips the scenario if the simulated TV stands in for an app that may get this in a way of its own: by looking a
    /// content id up, or from the load's customData.
    /// </summary>
    /// <param name="key">Matches the keys of customData that would hold it.</param>
    public static void RequireNoLookUp(this DeviceHandle tv, string what, string key)
    {
        if (
            tv is not { Hosted: null, State: { PlayerState: not PlayerState.Idle } state }
            || state.App?.AppId == FakeChromecast.DefaultMediaReceiverAppId
        )
        {
            return;
        }

        var custom = tv
            .Loads.TakeLast(1)
            .Select(load => $"{CastJson.Parse(load.Payload)?["customData"]}{Programme.MediaOf(load)?["customData"]}");
        var given =
            WebOrigin.AddressIn(state.Url) is null ? "a content id"
            : custom.Any(json => Regex.IsMatch(json, $"\"\\w*({key})\\w*\":", Words.AnyCase)) ? "customData"
            : null;
        if (given is not null)
        {
            throw tv.Waiter.Skip(
                $"The TV was given {given}, whose {what} only your own receiver could supply. Give its address with -Receiver."
            );
        }
    }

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

    public static async Task ShouldHaveTitleOrArtworkAsync(this DeviceHandle tv)
    {
        static bool HasEither(DeviceState state) =>
            !string.IsNullOrWhiteSpace(state.Title)
            || CastJson
                .Parse(state.MediaJson)
                .Object("metadata")
                .Objects("images")
                .Any(image => !string.IsNullOrWhiteSpace(image.Text("url")));
        if (!HasEither(tv.State))
            tv.RequireNoLookUp("title", "title|metadata|poster|image");
        if (tv.TellsNothing())
            return;
        await tv.ShouldAsync(
            "has neither a title nor artwork to show",
            "A title or an image in the media's metadata",
            HasEither,
            advise: _ =>
                "Give MediaInfo.metadata a title and images. The TV, the browser's Cast dialog and other senders all show them.",
            givesUp: _ => tv.Hosted is null
        );
    }

    public static async Task ShouldKnowItIsLiveAsync(this DeviceHandle tv)
    {
        bool Knows() =>
            tv.Hosted?.App.Told.IsLive ?? (tv.Loads.LastOrDefault() is { } load && Programme.MediaOf(load).IsLive());
        if (!Knows())
            tv.RequireNoLookUp("kind of stream", "live");
        if (!tv.TellsNothing())
        {
            await tv.ShouldAsync(
                "was not told that the stream is live",
                "The streamType LIVE",
                _ => Knows(),
                givesUp: DeviceHandle.AtOnce
            );
        }
    }

    private static bool TellsNothing(this DeviceHandle tv)
    {
        var isSilent = tv.Hosted is { TellsSenders: false };
        if (isSilent)
            tv.Waiter.NotChecked(HostedPlayer.Silent);
        return isSilent;
    }
}
