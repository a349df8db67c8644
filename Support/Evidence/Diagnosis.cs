namespace CastAcceptance.Support;

/// <summary>Looks in the viewers' pages for a cause that explains whichever check has failed.</summary>
internal sealed class Diagnosis(OpenPages pages, CastTraffic traffic)
{
    // A page that hangs must not keep its failure from being told.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    [JsonConverter(typeof(JsonStringEnumConverter))]
    private enum Kind
    {
        TooLong,
        Blocked,
        CallbackReplaced,
        CallbackLate,
        RemotePlayback,
    }

    public async Task<bool> UsesRemotePlaybackAsync() =>
        (await QueryAsync()).Any(trouble => trouble.Kind == Kind.RemotePlayback);

    public async Task<Cause?> FindAsync()
    {
        // Once a page has looked for devices, it has the SDK in spite of whatever else happened.
        var hasSdk = traffic.WantedSource is not null;
        return (await QueryAsync())
            .Where(trouble => trouble.Kind == Kind.TooLong || (!hasSdk && trouble.Kind != Kind.RemotePlayback))
            .OrderBy(trouble => trouble.Kind)
            .Select(Explain)
            .FirstOrDefault();
    }

    private async Task<IEnumerable<Trouble>> QueryAsync()
    {
        var asking = Task.WhenAll(pages.Viewers.Select(tab => tab.GatherAsync<Trouble>("troubles")));
        await asking.WaitAsync(Patience).IgnoringFailure();
        return asking.IsCompletedSuccessfully ? (await asking).SelectMany(troubles => troubles) : [];
    }

    private static Cause Explain(Trouble trouble) =>
        trouble.Kind switch
        {
            Kind.TooLong => new(
                "A message for the TV is over the Cast SDK's size limit, so the SDK did not send it.",
                $"It had {trouble.Detail}. Load fewer queue items and insert the others later, or send less customData."
            ),
            Kind.Blocked => new(
                $"The page's Content-Security-Policy blocked {trouble.Detail}, which is part of the Cast SDK.",
                "Allow www.gstatic.com in script-src. The SDK's loader fetches further scripts from there."
            ),
            Kind.CallbackReplaced => new(
                "Another script replaced __onGCastApiAvailable, so the player never heard that the SDK had loaded.",
                $"It was replaced at {trouble.Detail}. Have the later callback call the earlier one."
            ),
            _ => new(
                "The page set __onGCastApiAvailable after the SDK had loaded, so it was never called.",
                $"It was set at {trouble.Detail}. Set it before adding the SDK's script."
            ),
        };

    private sealed record Trouble(Kind Kind, string Detail);
}
