namespace CastAcceptance.FakeCast;

/// <summary>Reads the <c>media</c> object of a request. It stays JSON, because a receiver echoes fields that it does not know.</summary>
internal static class MediaInformation
{
    public static string? Url(this JsonObject? media) =>
        media.Text("contentUrl") is { Length: > 0 } url ? url
        : media.Text("contentId") is { Length: > 0 } id ? id
        : null;

    public static bool HasEntity(this JsonObject? media) => media.Text("entity") is { Length: > 0 };

    public static string? Title(this JsonObject? media) => media.Object("metadata").Text("title");

    public static bool IsLive(this JsonObject? media) => media.Text("streamType") == "LIVE";

    /// <summary>Adds the category that the metadata or the content type implies, if the sender gave none.</summary>
    public static JsonObject Categorize(this JsonObject media)
    {
        var family = media.Text("contentType")?.Split('/')[0].ToUpperInvariant();
        var category = media.Object("metadata").Integer("metadataType") switch
        {
            1 or 2 => "VIDEO",
            3 or 5 => "AUDIO",
            4 => "IMAGE",
            _ => family is "VIDEO" or "AUDIO" or "IMAGE" ? family : null,
        };
        return media["mediaCategory"] is null ? media.With("mediaCategory", category) : media;
    }

    public static void EnsureLists(this JsonObject media, params string[] names)
    {
        foreach (var name in names.Where(name => media.Array(name) is null))
            media[name] = new JsonArray();
    }
}
