namespace CastAcceptance.Browsing.Tabs;

/// <summary>A PNG is exact. A JPEG is several times quicker to make.</summary>
internal enum PictureFormat
{
    Png,
    Jpeg,

    /// <summary>The quickest JPEG that the browser can make, which may be small.</summary>
    Glimpse,
}

internal static class PictureFormats
{
    /// <summary>Of a JPEG, from 0 to 100. Small text stays legible.</summary>
    public const int Quality = 60;

    public static string MediaType(this PictureFormat format) =>
        format == PictureFormat.Png ? "image/png" : "image/jpeg";
}
