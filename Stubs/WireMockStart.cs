using System.Reflection;
using WireMock.Util;

namespace CastAcceptance.Stubs;

/// <summary>Spares a run two things that WireMock does as it starts, which cost about a second of processor time.</summary>
internal static class WireMockStart
{
    private const string ReloadSetting = "DOTNET_hostBuilder__reloadConfigOnChange";

    public static void Lighten()
    {
        // Its host would watch every folder below the current one for a changed appsettings.json.
        Environment.SetEnvironmentVariable(ReloadSetting, Environment.GetEnvironmentVariable(ReloadSetting) ?? "false");

        // To find its plug-in for MIME, it would load every type of every assembly beside the program.
        // A version that keeps no such list of what is missing is only slower.
        var missing = typeof(IMimeKitUtils)
            .Assembly.GetType("WireMock.Util.TypeLoader")
            ?.GetField("StaticInstancesWhichCannotBeFound", BindingFlags.NonPublic | BindingFlags.Static);
        if (!File.Exists(Path.Combine(AppContext.BaseDirectory, "WireMock.Net.MimePart.dll")))
            (missing?.GetValue(null) as ConcurrentBag<Type>)?.Add(typeof(IMimeKitUtils));
    }
}
