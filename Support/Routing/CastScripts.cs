namespace CastAcceptance.Support;

/// <summary>What runs in every document of a browser, to join it to a media router.</summary>
internal static class CastScripts
{
    /// <summary>For our stand-in router, in a browser that a user's own code drives.</summary>
    public static string Attached { get; } = PageScripts.Transport(PresentationShim.Script);

    /// <summary>For our stand-in router.</summary>
    public static string StandIn { get; } = PageScripts.AgentAndTransport(PresentationShim.Script);

    /// <summary>For the browser's own router.</summary>
    public static string ChromeRouter { get; } =
        PageScripts.AgentAndTransport($"{Embedded.Text(typeof(CastScripts), "observer.js")}.observer");
}
