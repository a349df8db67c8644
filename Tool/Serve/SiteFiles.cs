namespace CastAcceptance.Tool;

/// <summary>The pages, scripts and clips. They hold no secret and change nothing, so anyone may fetch them.</summary>
internal static class SiteFiles
{
    private const string Script = "text/javascript; charset=utf-8";

    // The TV plays whatever it is sent, but runs only our scripts, and no other site may frame its remote.
    private const string Policy =
        "default-src 'self'; media-src * blob: "
        + "data:; img-src * data:; connect-src *; frame-src *; frame-ancestors 'self'";

    // Google's SDK, and the styles of its Cast button.
    private const string DemoPolicy = $"{Policy}; script-src 'self' www.gstatic.com; style-src 'self' 'unsafe-inline'";

    public static void Map(IEndpointRouteBuilder app)
    {
        var site = app.MapGroup("").AllowAnonymous().ExcludeFromDescription();
        site.MapGet("/", context => SendAsync(context, "demo.html"));
        site.MapGet("/tv", context => SendAsync(context, "tv.html"));
        site.MapGet("/cast.js", context => SendAsync(context, Results.Text(JoinScript(context.Request), Script)));
        site.MapMethods("/files/{name}", [HttpMethods.Get, HttpMethods.Head], context =>
            SendAsync(context, $"{context.GetRouteValue("name")}")
        );
        foreach (var part in Enum.GetValues<SdkPart>())
        {
            // Some players look for Google's file name among their script tags.
            var name = part == SdkPart.Loader ? "cast_sender.js" : SenderSdk.FileNameOf(part);
            site.MapGet($"/sdk/{name}", context =>
                SendAsync(context, Results.Text(SenderSdk.StandIn.ScriptFor(part), Script))
            );
        }
    }

    /// <summary>It carries its own settings, so that it also works where it has no URL: as a test framework's init script.</summary>
    private static string JoinScript(HttpRequest request)
    {
        var settings = JsonSerializer.Serialize(
            new
            {
                server = $"{request.Scheme}://{request.Host}",
                network = request.Query["network"].FirstOrDefault() ?? Networks.DefaultId,
                token = request.Query["token"].ToString(),
                keepsSdk = request.Query["sdk"] == "google",
                allowsHttp = request.Query["http"] == "allow",
            }
        );
        return $"{Embedded.Text(typeof(SiteFiles), "join.js")}.join({settings}, {PresentationShim.Script});";
    }

    private static Task SendAsync(HttpContext context, string name) =>
        Embedded.Bytes(typeof(SiteFiles), name) is { } bytes
            ? SendAsync(context, Results.Bytes(bytes, MediaTypes.Of(name), enableRangeProcessing: true))
            : throw ApiException.NotFound($"There is no file named \"{name}\".");

    private static Task SendAsync(HttpContext context, IResult file)
    {
        var headers = context.Response.Headers;
        headers.AccessControlAllowOrigin = "*";
        headers.Server = Fetcher.DemoServer;
        headers.ContentSecurityPolicy = context.Request.Path == "/" ? DemoPolicy : Policy;
        headers["Referrer-Policy"] = "no-referrer";
        return file.ExecuteAsync(context);
    }
}
