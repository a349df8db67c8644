namespace CastAcceptance.FakeCast;

/// <summary>Ends a probe that has found something that a TV could not play.</summary>
/// <remarks>The complaint ends a sentence that starts with the URL. The code is the device's detailed one.</remarks>
internal sealed class UnplayableException(Uri url, string complaint, int code = MediaFailure.SourceNotSupported)
    : Exception($"{MediaUrl.Show(url)} {complaint}")
{
    public Uri Url => url;

    public string Complaint => complaint;

    /// <summary>The HTTP status, if that is what was wrong.</summary>
    public int? Status { get; init; }

    public bool IsOverCors { get; init; }

    /// <summary>Whether the request itself failed, in a way that makes a player try again.</summary>
    public bool MayPass { get; init; }

    public MediaFailure Failure => new(Message, code);

    /// <summary>The same, saying first what part the file plays.</summary>
    public UnplayableException As(string role) => new(url, $"is {role}, and {complaint}", code);
}
