namespace CastAcceptance.Support;

/// <summary>
/// The scripts that answer one scenario's requests for the SDK. The loader fetches the base API and the framework at
/// once, and either may run first. So that every run is the same, one of the two holds both, with the framework
/// first. A fault on one script parts them again, which is how the suite tries each order.
/// </summary>
internal sealed class SdkScripts(SenderSdk sdk, Faults faults)
{
    private bool wantsFramework;
    private bool areParted;

    private bool IsOnePartFaulted =>
        faults.Rules.Any(rule => rule.Filter.Type?.EndsWith(".js", StringComparison.OrdinalIgnoreCase) == true);

    /// <summary>Null lets the request go to Google.</summary>
    public string? For(SdkPart part, Uri url)
    {
        if (part == SdkPart.Loader)
            wantsFramework = url.Query.Contains("loadCastFramework");

        // A fault that has let its script go is gone by the time that script is asked for here.
        areParted = IsOnePartFaulted || (areParted && part != SdkPart.Loader);
        return part == SdkPart.Loader || !wantsFramework || sdk != SenderSdk.StandIn || areParted ? sdk.ScriptFor(part)
            : part == SdkPart.Base ? $"{sdk.ScriptFor(SdkPart.Framework)};\n{sdk.ScriptFor(SdkPart.Base)}"
            : "";
    }
}
