namespace CastAcceptance.Browsing.Tabs;

/// <summary>A request of a page that got an error status, or else the browser's word for why it got none.</summary>
internal sealed record FailedRequest(Uri Url, int? Status, string? Error = null)
{
    public override string ToString() =>
        $"{WebOrigin.Show(Url)} {(Status is null ? $"could not be fetched ({Error})" : $"answered {Status}")}";
}
