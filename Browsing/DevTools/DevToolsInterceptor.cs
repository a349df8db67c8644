namespace CastAcceptance.Browsing.DevTools;

/// <summary>
/// Intercepts requests for the whole browser at once. chromedriver's BiDi sets interception up for each new tab and
/// worker, and lets a service worker run before that is done, so its first requests can get past.
/// </summary>
internal sealed class DevToolsInterceptor : IRequestInterceptor
{
    private readonly DevToolsConnection connection;
    private readonly Func<string, string?> userContextOf;
    private IReadOnlySet<string>? intercepted;

    private DevToolsInterceptor(Func<string, string?> userContextOf) =>
        (this.userContextOf, connection) = (userContextOf, new(Handle, error => Listener?.Failed(error)));

    public IRequestListener? Listener { get; set; }

    /// <param name="userContextOf">Tells a frame's user context from its id, if it is known.</param>
    public static async Task<DevToolsInterceptor> StartAsync(Uri address, Func<string, string?> userContextOf)
    {
        var interceptor = new DevToolsInterceptor(userContextOf);
        await interceptor.connection.ConnectAsync(address);
        return interceptor;
    }

    public async Task InterceptAsync(IReadOnlySet<string> hosts)
    {
        if (intercepted?.SetEquals(hosts) == true)
            return;
        var patterns = hosts
            .SelectMany(host => new[] { $"*://{host}/*", $"*://{host}:*" })
            .Select(urlPattern => new { urlPattern });
        if (!await connection.SendAsync("Fetch.enable", new { patterns }))
            throw new InvalidOperationException("The browser refused to intercept requests.");
        intercepted = hosts;
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private void Handle(string method, JsonElement details, string? session)
    {
        if (method != "Fetch.requestPaused")
            return;

        // Taken now, because by the time that the answer is made another scenario may be listening.
        var (listener, userContext) = (Listener, userContextOf(details.Text("frameId")));
        _ = Task.Run(() => AnswerAsync(details, listener, userContext))
            .ContinueWith(
                answering => listener?.Failed(answering.Exception!.GetBaseException()),
                TaskContinuationOptions.OnlyOnFaulted
            );
    }

    private async Task AnswerAsync(JsonElement details, IRequestListener? listener, string? userContext)
    {
        var (requestId, paused) = (details.Text("requestId"), details.GetProperty("request"));
        var headers = paused
            .GetProperty("headers")
            .EnumerateObject()
            .Select(header => new HttpHeader(header.Name, $"{header.Value}"));
        var request = new InterceptedRequest(paused.Text("method"), paused.Text("url"), [.. headers], BodyOf(paused))
        {
            Purpose = details.Text("resourceType"),
        };
        (string Method, object Parameters) command = await request.PutToAsync(listener, userContext) switch
        {
            RequestAction.Pass pass => ("Fetch.continueRequest", new { requestId, headers = pass.Headers }),
            RequestAction.Answer answer => (
                "Fetch.fulfillRequest",
                new
                {
                    requestId,
                    responseCode = answer.Status,
                    responseHeaders = answer.Headers,
                    body = answer.Body,
                }
            ),
            _ => ("Fetch.failRequest", new { requestId, errorReason = "Failed" }),
        };
        await connection.SendAsync(command.Method, command.Parameters);
    }

    // `postData` would be simpler, but is text and so spoils a binary body.
    private static byte[]? BodyOf(JsonElement request) =>
        request.Find("postDataEntries") is null
            ? null
            : [.. request.List("postDataEntries").SelectMany(part => part.Find("bytes")?.GetBytesFromBase64() ?? [])];
}
