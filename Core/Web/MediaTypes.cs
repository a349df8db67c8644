using Microsoft.AspNetCore.StaticFiles;

namespace CastAcceptance.Core.Web;

/// <summary>The content type with which a file is served.</summary>
internal static class MediaTypes
{
    public static FileExtensionContentTypeProvider Provider { get; } =
        new()
        {
            Mappings =
            {
                [".m3u8"] = "application/vnd.apple.mpegurl",
                [".mpd"] = "application/dash+xml",
                [".vtt"] = "text/vtt",
                [".m4s"] = "video/mp4",
                [".ts"] = "video/mp2t",
                [".m2t"] = "video/mp2t",
                [".mpegts"] = "video/mp2t",
            },
        };

    public static string Of(string name) =>
        Provider.TryGetContentType(name, out var type) ? type : "application/octet-stream";
}
