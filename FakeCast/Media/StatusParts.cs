namespace CastAcceptance.FakeCast;

/// <summary>The bulky parts of a MEDIA_STATUS, which are sent only when they are news.</summary>
[Flags]
internal enum StatusParts
{
    None = 0,
    Media = 1,
    Items = 2,
    All = Media | Items,
}
