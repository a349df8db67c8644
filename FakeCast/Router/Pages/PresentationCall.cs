namespace CastAcceptance.FakeCast;

/// <summary>A page's wish to find, launch or join an app.</summary>
/// <remarks>The id is the shim's number for the call, or null for the default request, which nobody awaits.</remarks>
internal sealed record PresentationCall(PageConnection Page, double? Id, CastSource Source, string Language)
{
    public void Reject(string errorName, string reason) => Page.Reject(Id, errorName, reason);
}
