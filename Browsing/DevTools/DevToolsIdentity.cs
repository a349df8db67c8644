using System.Runtime.InteropServices;

namespace CastAcceptance.Browsing.DevTools;

/// <summary>
/// Makes a headless Chromium's tabs name themselves as the desktop browser does. No switch does that for the client
/// hints, and a Grid's browser has a version that we learn only once it runs.
/// </summary>
internal static class DevToolsIdentity
{
    /// <summary>What desktop Chrome calls itself on this system, of which it tells nothing but the kind.</summary>
    public static string UserAgentHere(string majorVersion, bool isEdge)
    {
        var system =
            OperatingSystem.IsWindows() ? "Windows NT 10.0; Win64; x64"
            : OperatingSystem.IsMacOS() ? "Macintosh; Intel Mac OS X 10_15_7"
            : "X11; Linux x86_64";
        return $"Mozilla/5.0 ({system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/{majorVersion}.0.0.0 Safari/537.36"
            + (isEdge ? $" Edg/{majorVersion}.0.0.0" : "");
    }

    /// <summary>The parameters of Emulation.setUserAgentOverride, or null if the browser needs none.</summary>
    public static object? InPlaceOf(string product, string userAgent)
    {
        if (!(product + userAgent).Contains("Headless"))
            return null;
        var version = product.Split('/')[^1];
        static object[] Brands(string number) =>
            [
                new { brand = "Not:A-Brand", version = "8" },
                new { brand = "Chromium", version = number },
                new { brand = "Google Chrome", version = number },
            ];
        return new
        {
            userAgent = userAgent.Replace("Headless", ""),
            userAgentMetadata = new
            {
                brands = Brands(version.Split('.')[0]),
                fullVersionList = Brands(version),
                platform = userAgent.Contains("Windows") ? "Windows"
                : userAgent.Contains("Macintosh") ? "macOS"
                : "Linux",
                platformVersion = "",
                architecture = RuntimeInformation.OSArchitecture == Architecture.Arm64 ? "arm" : "x86",
                model = "",
                mobile = false,
            },
        };
    }
}
