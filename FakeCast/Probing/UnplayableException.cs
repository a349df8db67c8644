namespace CastAcceptance.FakeCast;

/// <summary>Ends a probe that has found something that a TV could not play.</summary>
/// <param name="url">What is wrong.</param>
/// <param name="complaint">The rest of a sentence that starts with the URL.</param>
/// <param name="code">The device's detailed error code.</param>
internal sealed class UnplayableException(Uri url, string complaint, int code)
    : Exception($"{MediaUrl.Show(url)} {complaint}")
{
    public MediaFailure Failure => new(Message, code);
}
