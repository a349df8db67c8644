namespace CastAcceptance.FakeCast;

/// <summary>A page's wish to find, launch or join an app.</summary>
/// <param name="Page">The document that asked.</param>
/// <param name="Id">The shim's number for the call, or null for the default request, which nobody awaits.</param>
/// <param name="Source">The app.</param>
/// <param name="Language">The browser's language.</param>
internal sealed record PresentationCall(PageConnection Page, double? Id, CastSource Source, string Language)
{
    public void Reject(string errorName, string reason) => Page.Reject(Id, errorName, reason);
}
