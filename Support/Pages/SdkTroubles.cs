namespace CastAcceptance.Support;

/// <summary>Ways in which the Cast SDK comes late or is of no use.</summary>
internal static class SdkTroubles
{
    private static readonly MessageFilter Sdk = new() { Boundary = Boundary.Sdk };

    /// <summary>Google's loader arrives, since a page may rightly stop parsing for it. The scripts that it fetches come late.</summary>
    public static async Task OpenAheadOfSdkAsync(this PlayerPage page, TimeSpan delay)
    {
        var faults = page.Devices.Network.Faults;
        var loader = faults.Hold(Sdk with { Once = true });
        await page.Navigation.VisitAsync();

        // Some pages fetch the SDK only once they play.
        bool IsAskedFor() => loader.Matches > 0;
        if (!await page.Waiter.HappensSoonAsync(IsAskedFor))
        {
            await page.Navigation.ClickFirstAsync();
            await page.Video.WatchAsync();
            await page.Waiter.HappensAsync(IsAskedFor);
        }

        var rest = faults.Hold(Sdk);
        loader.Release();
        await page.Waiter.HappensAsync(async () =>
            rest.Matches > 0 && await page.Tab.QueryAsync<bool>(page.Tab.Top!, "parsed")
        );
        await page.Clock.SkipAsync(delay);
        rest.Release();
        await page.Casting.AwaitDevicesAsync();
        await page.Navigation.ClickFirstAsync();
    }

    public static Task WithholdCastAsync(this PlayerPage page) =>
        page.Tab.RunFirstAsync(
            "() => Object.defineProperty(navigator, 'presentation', { configurable: true, value: undefined })"
        );
}
