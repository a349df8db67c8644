namespace CastAcceptance.Support;

/// <summary>Ways in which the Cast SDK comes late or is of no use.</summary>
internal static class SdkTroubles
{
    private static readonly MessageFilter Sdk = new() { Boundary = Boundary.Sdk };

    /// <summary>Google's loader arrives, since a page may rightly stop parsing for it. The scripts that it fetches come late.</summary>
    /// <param name="part">The one that is late. Null for both.</param>
    public static async Task OpenAheadOfSdkAsync(this PlayerPage page, TimeSpan delay, SdkPart? part = null)
    {
        var faults = page.Devices.Network.Faults;
        var late = Sdk with
        {
            Type =
                part is null ? null
                : part == SdkPart.Base ? "cast_sender.js"
                : "cast_framework.js",
        };
        var loader = faults.Hold(Sdk with { Type = "cast_sender.js", Once = true });
        await page.Navigation.VisitAsync();

        // Some pages fetch the SDK only once they play.
        bool IsAskedFor() => loader.Matches > 0;
        if (!await page.Waiter.HappensSoonAsync(IsAskedFor))
        {
            await page.Navigation.ClickFirstAsync();
            await page.Video.WatchAsync();
            await page.Waiter.HappensAsync(IsAskedFor);
        }

        var rest = faults.Hold(late);
        loader.Release();
        await page.Waiter.HappensAsync(async () =>
            rest.Matches > 0 && await page.Tab.QueryAsync<bool>(page.Tab.Top!, "parsed")
        );
        if (part is not null)
        {
            if (rest.Matches == 0)
                throw page.Waiter.Skip("The page uses only the SDK's base API, which is one script.");
            await page.Waiter.HappensSoonAsync(async () =>
                (await page.Tab.GatherAsync<bool>("hasSdkPart")).Contains(true)
            );
        }

        await page.Clock.SkipAsync(delay);
        await page.Waiter.SettleAsync();
        rest.Release();
        await page.Casting.AwaitDevicesAsync();
        await page.Navigation.ClickFirstAsync();
    }

    public static Task WithholdCastAsync(this PlayerPage page) =>
        page.Tab.RunFirstAsync(
            "() => Object.defineProperty(navigator, 'presentation', { configurable: true, value: undefined })"
        );
}
