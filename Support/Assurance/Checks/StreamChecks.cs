namespace CastAcceptance.Support;

internal static class StreamChecks
{
    /// <summary>Asks for the stream as a TV would, without the page's cookies, even if strict media is off.</summary>
    public static async Task ShouldReachItsStreamAsync(this DeviceWatch tv)
    {
        // Such a player names its stream only to its own receiver, in words that we cannot read.
        if (tv.Scenario.Traits.SpeaksOwnProtocol) return;

        var waiter = tv.Scenario.Waiter;
        var state = await waiter.CheckAsync(
            tv.Expect("was sent no stream that it can reach", "A loaded stream", now => now is { Url: not null, IsLoading: false }, "player", "LOAD", "QUEUE_LOAD")
            .HopelessWhen(now => now is { LastLoadFailure: not null, IsLoading: false }));

        // What is not a URL is a content id, which only the team's own receiver can resolve.
        if (!Uri.TryCreate(state.Url, UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https" or "blob" or "file")) return;
        await waiter.CheckNowAsync(new Expectation<string?>($"\"{tv.Device.Name}\" cannot reach the stream that it was sent", $"An answer from {state.Url}")
        {
            Look = async () => url.Scheme is "blob" or "file" ? "an address that works only inside the page" : (await Download.GetAsync(tv.Scenario, url, wanted: false)).Problem,
            Holds = problem => problem is null,
            Describe = problem => problem!,
        });
    }
}
