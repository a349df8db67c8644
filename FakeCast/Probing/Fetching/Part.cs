namespace CastAcceptance.FakeCast;

/// <summary>A file, or a range of its bytes.</summary>
internal sealed record Part(Uri Url, long Offset = 0, long? Length = null)
{
    public bool IsRange => Offset > 0 || Length is not null;
}
