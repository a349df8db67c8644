namespace CastAcceptance.FakeCast;

/// <summary>The script that joins a page's Presentation API to a <see cref="MediaRouter"/>.</summary>
internal static class PresentationShim
{
    /// <summary>
    /// A JavaScript expression whose value has <c>install(send)</c>. That returns the function which takes the
    /// router's messages, and whose promise resolves once the page's listeners have heard one.
    /// </summary>
    public static string Script { get; } = Embedded.Text(typeof(PresentationShim), "presentation-shim.js");
}
