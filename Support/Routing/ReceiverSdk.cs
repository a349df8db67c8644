namespace CastAcceptance.Support;

/// <summary>Where a receiver page's requests for Google's SDK go: to Google, or to a folder with a copy.</summary>
internal sealed class ReceiverSdk(string? folder)
{
    private const string MainFile = "cast_receiver_framework.js";
    private const string OlderMainFile = "cast_receiver.js";

    private const string LoggerFile = "caf_receiver_logger.js";

    // Some copies ask other hosts than Google's for these.
    private static readonly string[] PlayerFiles = ["media_player.js", "shaka-player.compiled.js", "mux.min.js"];

    // The SDK fetches its players, pictures and fonts from these. A run on a copy should need none of them.
    private static readonly (string Host, string Path)[] Places =
    [
        (SenderSdk.Host, "/cast/sdk/"),
        ("ajax.googleapis.com", "/ajax/libs/shaka-player/"),
        ("fonts.googleapis.com", "/"),
    ];

    public static ReceiverSdk Google { get; } = new(folder: null);

    public IEnumerable<string> Hosts => folder is null ? [] : ["*"];

    /// <exception cref="SetupException">The setting names no folder with a copy.</exception>
    public static ReceiverSdk Choose(CastSettings settings)
    {
        if (settings.Receiver.Sdk is not { } choice || choice.Equals("google", StringComparison.OrdinalIgnoreCase))
            return Google;
        var path = settings.PathTo(choice);
        return (UserFile.Find(path, MainFile) ?? UserFile.Find(path, OlderMainFile)) is not null
            ? new(path)
            : throw new SetupException(
                $"Receiver:Sdk must be google, or a folder that holds {MainFile} or {OlderMainFile}. "
                    + $"\"{path}\" holds neither."
            );
    }

    /// <summary>
    /// Answers with the folder's file of the same name, or with 404. Null if the request is for something else, such as
    /// a player that the receiver has on its own site.
    /// </summary>
    public HttpResponseMessage? Answer(Uri url, Uri? page, Journal journal)
    {
        var isOurs = Places.Any(place =>
            url.Host == place.Host && url.AbsolutePath.StartsWith(place.Path, StringComparison.Ordinal)
        );
        var name = url.Segments[^1];
        isOurs |=
            folder is not null
            && url.Authority != page?.Authority
            && PlayerFiles.Contains(name)
            && UserFile.Find(folder, name) is not null;
        if (folder is not null && url is { Host: "clients3.google.com", AbsolutePath: "/cast/senderconfig/config" })
            return new(HttpStatusCode.NoContent) { Headers = { { "Access-Control-Allow-Origin", "*" } } };
        if (folder is null || !isOurs || SenderSdk.PartFor(url) is not null)
            return null;

        var response = new HttpResponseMessage(HttpStatusCode.NotFound)
        {
            Headers = { { "Access-Control-Allow-Origin", "*" } },
        };
        if (!name.EndsWith('/') && UserFile.Find(folder, name) is { } file && File.Exists(file))
        {
            response.StatusCode = HttpStatusCode.OK;
            response.Content = new ByteArrayContent(File.ReadAllBytes(file))
            {
                Headers = { { "Content-Type", MediaTypes.Of(name) } },
            };
        }
        else if (name == LoggerFile)
        {
            response.StatusCode = HttpStatusCode.OK;
            var logger = Embedded.Text(typeof(ReceiverSdk), "receiver-logger.js");
            response.Content = new StringContent(logger, null, "text/javascript");
        }
        else if (name.EndsWith(".js", StringComparison.Ordinal))
        {
            journal.Note("receiver", $"asked for {name}, which is not in the folder that Receiver:Sdk names");
        }

        return response;
    }
}
