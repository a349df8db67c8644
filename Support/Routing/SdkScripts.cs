namespace CastAcceptance.Support;

/// <summary>
/// The scripts that answer one scenario's requests for the SDK. The loader fetches the base API and the framework at
/// once, and either may run first. Some players work in one order only, so one of the two holds both, and every run is
/// the same.
/// </summary>
internal sealed class SdkScripts(SenderSdk sdk, Faults faults)
{
    private bool wantsFramework;

    private bool IsOnePartFaulted =>
        faults.Rules.Any(rule => rule.Filter.Type?.EndsWith(".js", StringComparison.OrdinalIgnoreCase) == true);

    /// <summary>Null lets the request go to Google.</summary>
    public string? For(SdkPart part, Uri url)
    {
        if (part == SdkPart.Loader)
            wantsFramework = url.Query.Contains("loadCastFramework");
        return part == SdkPart.Loader || !wantsFramework || sdk != SenderSdk.StandIn || IsOnePartFaulted
                ? sdk.ScriptFor(part)
            : part == SdkPart.Base ? $"{sdk.ScriptFor(SdkPart.Framework)};\n{sdk.ScriptFor(SdkPart.Base)}"
            : "";
    }
}
