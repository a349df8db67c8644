using System.Collections.Concurrent;
using System.Net.Http.Json;
using System.Text.Json;
using OpenQA.Selenium;

namespace CastAcceptance.Support;

/// <summary>
/// The transport for a Chromium that a user's own Selenium code drives. chromedriver serves no BiDi while a classic
/// command waits, so `GoToUrl` or an implicit wait would stall the fake. This socket goes straight to the browser.
/// </summary>
internal sealed class DevToolsTransport : IBrowserTransport
{
    private const string Binding = "castAcceptanceSend";

    private readonly DevToolsConnection connection;
    private readonly ConcurrentDictionary<string, string> tabOfSession = new();
    private readonly ConcurrentDictionary<(string Session, int Context), DocumentChannel> documents = new();
    private readonly ConcurrentDictionary<string, bool> intercepted = new();
    private readonly ConcurrentDictionary<string, Task> preparing = new();

    private DevToolsTransport() => connection = new(Handle, error => Listener?.Failed(error));

    public ITransportListener? Listener { get; set; }

    /// <summary>Returns null for a browser that has no DevTools socket.</summary>
    public static async Task<DevToolsTransport?> StartAsync(IWebDriver driver)
    {
        if (await AddressOfAsync(driver) is not { } address) return null;
        var transport = new DevToolsTransport();
        await transport.connection.ConnectAsync(address);
        await transport.AttachToNewTargetsAsync(null);
        await Task.WhenAll(transport.preparing.Values);
        return transport;
    }

    public Task InterceptAsync(string host)
    {
        intercepted[host] = true;
        return SendPatternsAsync();
    }

    public Task KeepOnlyAsync(IReadOnlyCollection<string> hosts)
    {
        foreach (var host in intercepted.Keys.Except(hosts)) intercepted.TryRemove(host, out _);
        return SendPatternsAsync();
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private static async Task<Uri?> AddressOfAsync(IWebDriver driver)
    {
        var capabilities = (driver as IHasCapabilities)?.Capabilities;
        var options = (capabilities?.GetCapability("goog:chromeOptions") ?? capabilities?.GetCapability("ms:edgeOptions")) as IDictionary<string, object>;
        if (options is null) return null;
        if (capabilities!.GetCapability("se:cdp") is string throughGrid) return new Uri(throughGrid);
        if (!options.TryGetValue("debuggerAddress", out var host)) return null;

        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var version = await http.GetFromJsonAsync<JsonElement>($"http://{host}/json/version");
        return new Uri(Text(version, "webSocketDebuggerUrl"));
    }

    private static string Text(JsonElement owner, string name) => owner.GetProperty(name).GetString()!;

    private Task<bool> SendPatternsAsync()
    {
        var patterns = intercepted.Keys.SelectMany(host => new[] { $"*://{host}/*", $"*://{host}:*" }).Select(urlPattern => new { urlPattern });
        return connection.SendAsync("Fetch.enable", new { patterns });
    }

    private Task<bool> AttachToNewTargetsAsync(string? session) => connection.SendAsync(
        "Target.setAutoAttach",
        new { autoAttach = true, waitForDebuggerOnStart = true, flatten = true, filter = new[] { new { type = "page" }, new { type = "iframe" } } },
        session);

    private void Handle(string method, JsonElement details, string? session)
    {
        switch (method)
        {
            case "Target.attachedToTarget":
                var attached = Text(details, "sessionId");
                tabOfSession[attached] = session is null ? Text(details.GetProperty("targetInfo"), "targetId") : tabOfSession[session];
                preparing[attached] = PrepareAsync(attached);
                break;
            case "Target.detachedFromTarget":
                preparing.TryRemove(Text(details, "sessionId"), out _);
                Close(key => key.Session == Text(details, "sessionId"));
                break;
            case "Runtime.executionContextsCleared":
                Close(key => key.Session == session);
                break;
            case "Runtime.executionContextDestroyed":
                Close(key => key == (session, details.GetProperty("executionContextId").GetInt32()));
                break;
            case "Runtime.bindingCalled" when Text(details, "name") == Binding:
                documents.GetOrAdd((session!, details.GetProperty("executionContextId").GetInt32()), Open).Hear(Text(details, "payload"), Listener);
                break;
            case "Fetch.requestPaused":
                _ = Task.Run(() => AnswerAsync(Text(details, "requestId"), details.GetProperty("request")));
                break;
        }
    }

    // A target that waits for us answers nothing until it is told to run, so these are sent without waiting.
    private Task<bool[]> PrepareAsync(string session) => Task.WhenAll(
        connection.SendAsync("Page.enable", new { }, session),
        connection.SendAsync("Runtime.enable", new { }, session),
        connection.SendAsync("Runtime.addBinding", new { name = Binding }, session),
        connection.SendAsync("Page.addScriptToEvaluateOnNewDocument", new { source = $"({PageScripts.Transport})(message => {Binding}(message))" }, session),
        AttachToNewTargetsAsync(session),
        connection.SendAsync("Runtime.runIfWaitingForDebugger", new { }, session));

    private DocumentChannel Open((string Session, int Context) key) => new(tabOfSession[key.Session], null, batch => connection.SendAsync(
        "Runtime.callFunctionOn",
        new { functionDeclaration = DocumentChannel.DeliverFunction, executionContextId = key.Context, arguments = new[] { new { value = batch } }, awaitPromise = true },
        key.Session));

    private void Close(Func<(string Session, int Context), bool> which)
    {
        foreach (var key in documents.Keys.Where(which))
        {
            if (!documents.TryRemove(key, out var document)) continue;
            document.Close();
            Listener?.Closed(document);
        }
    }

    private async Task AnswerAsync(string requestId, JsonElement paused)
    {
        static object Spelled(HttpHeader header) => new { name = header.Name, value = header.Value };
        var headers = paused.GetProperty("headers").EnumerateObject().Select(header => new HttpHeader(header.Name, header.Value.GetString()!));
        var request = new InterceptedRequest(Text(paused, "method"), Text(paused, "url"), [.. headers], BodyOf(paused));
        await (await request.PutToAsync(Listener, null) switch
        {
            RequestAction.Pass { Headers: { } all } => connection.SendAsync("Fetch.continueRequest", new { requestId, headers = all.Select(Spelled) }),
            RequestAction.Pass => connection.SendAsync("Fetch.continueRequest", new { requestId }),
            RequestAction.Answer answer => connection.SendAsync(
                "Fetch.fulfillRequest", new { requestId, responseCode = answer.Status, responseHeaders = answer.Headers.Select(Spelled), body = answer.Body }),
            _ => connection.SendAsync("Fetch.failRequest", new { requestId, errorReason = "Failed" }),
        });
    }

    // `postData` would be simpler, but is text and so spoils a binary body.
    private static byte[]? BodyOf(JsonElement request) => request.TryGetProperty("postDataEntries", out var parts)
        ? [.. parts.EnumerateArray().SelectMany(part => part.TryGetProperty("bytes", out var bytes) ? bytes.GetBytesFromBase64() : [])]
        : null;
}
