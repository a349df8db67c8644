using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Ways in which the Cast SDK comes late or is of no use.</summary>
internal static class SdkTroubles
{
    private static readonly MessageFilter Sdk = new() { Boundary = Boundary.Sdk };

    /// <summary>Google's loader arrives, since a page may rightly stop parsing for it. The scripts that it fetches come late.</summary>
    public static async Task OpenAheadOfSdkAsync(this PlayerPage page, TimeSpan delay)
    {
        var (scenario, faults) = (page.Scenario, page.Scenario.Network.Faults);
        var loader = faults.Hold(Sdk with { Once = true });
        await page.VisitAsync();

        // Some pages fetch the SDK only once they play.
        Task<bool> IsAskedFor() => Task.FromResult(loader.Matches > 0);
        if (!await scenario.Waiter.HappensSoonAsync(IsAskedFor))
        {
            await page.ClickFirstAsync();
            await page.WatchAsync();
            await scenario.Waiter.HappensAsync(IsAskedFor);
        }

        var rest = faults.Hold(Sdk);
        loader.Release();
        await scenario.Waiter.HappensAsync(async () => rest.Matches > 0 && await page.Tab.AskAsync<bool>(page.Tab.Top!, "parsed"));
        await page.SkipTimeAsync(delay);
        rest.Release();
        await page.AwaitDevicesAsync();
        await page.ClickFirstAsync();
    }

    public static async Task WithholdCastAsync(this PlayerPage page) =>
        await page.Tab.RunFirstAsync("() => Object.defineProperty(navigator, 'presentation', { configurable: true, value: undefined })");
}
