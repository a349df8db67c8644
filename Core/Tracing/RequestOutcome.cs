namespace CastAcceptance.Core.Tracing;

/// <summary>A request's status, or else the browser's word for why it got none.</summary>
internal sealed record RequestOutcome(string Method, Uri Url, int? Status, string? Error = null)
{
    public bool IsStubbed { get; init; }

    /// <summary>Whether it was a write that the run answered in the server's place.</summary>
    public bool WasHeld { get; init; }

    /// <summary>The status of an answer that the browser kept from the page, as it does with no CORS headers.</summary>
    public int? HiddenStatus { get; init; }

    public IReadOnlyList<KeyValuePair<string, string>> Headers { get; init; } = [];

    public bool HasFailed => Status is null or >= 400;

    public override string ToString() =>
        (Method == "GET" ? "" : $"{Method} ")
        + $"{WebOrigin.Show(Url)} {(Status is null ? $"could not be fetched{(Error is [_, ..] ? $" ({Error})" : "")}" : $"answered {Status}")}";
}
