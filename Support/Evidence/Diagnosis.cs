namespace CastAcceptance.Support;

/// <summary>Looks in the pages for a cause that explains whichever check has failed.</summary>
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
        Unheard,
        Drm,
    }

    public async Task<bool> UsesRemotePlaybackAsync() =>
        (await QueryAsync()).Any(trouble => trouble.Kind == Kind.RemotePlayback);

    public async Task<Cause?> FindAsync()
    {
        // Once a page has looked for devices, it has the SDK in spite of whatever else happened.
        var hasSdk = traffic.WantedSource is not null;
        return (await QueryAsync())
            .Where(trouble => trouble.Kind == Kind.TooLong || (!hasSdk && trouble.Kind < Kind.RemotePlayback))
            .OrderBy(trouble => trouble.Kind)
            .Select(Explain)
            .FirstOrDefault();
    }

    /// <summary>A channel on which a page got a message and had no listener. Only the stand-in SDK tells.</summary>
    public async Task<string?> FindUnheardAsync() =>
        (await QueryAsync()).FirstOrDefault(trouble => trouble.Kind == Kind.Unheard)?.Detail;

    /// <summary>Says why nothing can be tested, if a page or a receiver plays nothing for want of DRM.</summary>
    public async Task<string?> FindMissingDrmAsync()
    {
        var found = await QueryAsync(pages.All, async page =>
            (await page.Tab.GatherAsync<Trouble>("troubles")).FirstOrDefault(trouble => trouble.Kind == Kind.Drm)
                is { } drm
            && !(await MainMedia.ReadAsync(page.Tab)).Any(media =>
                media is { IsProtected: true } or { IsStarved: false }
            )
                ? (IReadOnlyList<string>)
                    [
                        $"The {page.Label} could not be tested, because it needs the DRM {drm.Detail}, which this browser lacks.",
                    ]
                : []
        );
        return found
            .Select(why =>
                $"{why} Test a programme that has no DRM or has Clear Key, or use a browser that has this one: Google Chrome has Widevine (-Browser Chrome)."
            )
            .FirstOrDefault();
    }

    private static async Task<IEnumerable<T>> QueryAsync<TPage, T>(
        IEnumerable<TPage> asked,
        Func<TPage, Task<IReadOnlyList<T>>> ask
    )
    {
        var asking = Task.WhenAll(asked.Select(ask));
        await asking.WaitAsync(Patience).IgnoringFailure();
        return asking.IsCompletedSuccessfully ? (await asking).SelectMany(answers => answers) : [];
    }

    private Task<IEnumerable<Trouble>> QueryAsync() =>
        QueryAsync(pages.Viewers, tab => tab.GatherAsync<Trouble>("troubles"));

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
