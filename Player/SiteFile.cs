namespace CastAcceptance.Player;

/// <summary>One of the site's files, which are embedded in this assembly.</summary>
internal sealed class SiteFile
{
    private static readonly Dictionary<string, SiteFile> ByPath = typeof(SiteFile)
        .Assembly.GetManifestResourceNames()
        .Select(name => new SiteFile(name))
        .ToDictionary(file => file.path);

    private readonly string path;
    private readonly byte[] bytes;
    private readonly bool isText;

    private SiteFile(string resource)
    {
        path = "/" + resource.Replace('\\', '/');
        using var stream = typeof(SiteFile).Assembly.GetManifestResourceStream(resource)!;
        bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        (ContentType, isText) = Path.GetExtension(path) switch
        {
            ".html" => ("text/html; charset=utf-8", true),
            ".css" => ("text/css; charset=utf-8", true),
            ".js" => ("text/javascript; charset=utf-8", true),
            ".vtt" => ("text/vtt; charset=utf-8", true),
            ".m3u8" => ("application/vnd.apple.mpegurl", true),
            ".mpd" => ("application/dash+xml", true),
            ".jpg" => ("image/jpeg", false),
            ".mp4" or ".m4s" => ("video/mp4", false),
            ".mpegts" => ("video/mp2t", false),
            _ => ("application/octet-stream", false),
        };
    }

    public string ContentType { get; }

    public static SiteFile? At(string path) => ByPath.GetValueOrDefault(path);

    public byte[] Content(Func<string, string, string>? rewrite) =>
        isText && rewrite is not null ? Encoding.UTF8.GetBytes(rewrite(path, Encoding.UTF8.GetString(bytes))) : bytes;
}
