using System.Collections.Concurrent;
using System.Text.Json;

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
    private readonly ConcurrentDictionary<string, Task> preparing = new();

    private DevToolsTransport() => connection = new(Handle, error => Listener?.Failed(error));

    public IDocumentListener? Listener { get; set; }

    public static async Task<DevToolsTransport> StartAsync(Uri address)
    {
        var transport = new DevToolsTransport();
        await transport.connection.ConnectAsync(address);
        await transport.AttachToNewTargetsAsync(null);
        await Task.WhenAll(transport.preparing.Values);
        return transport;
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private static string Text(JsonElement owner, string name) => owner.GetProperty(name).GetString()!;

    private Task<bool> AttachToNewTargetsAsync(string? session) =>
        connection.SendAsync(
            "Target.setAutoAttach",
            new
            {
                autoAttach = true,
                waitForDebuggerOnStart = true,
                flatten = true,
                filter = new[] { new { type = "page" }, new { type = "iframe" } },
            },
            session
        );

    private void Handle(string method, JsonElement details, string? session)
    {
        switch (method)
        {
            case "Target.attachedToTarget":
                var attached = Text(details, "sessionId");
                tabOfSession[attached] = session is null
                    ? Text(details.GetProperty("targetInfo"), "targetId")
                    : tabOfSession[session];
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
                documents
                    .GetOrAdd((session!, details.GetProperty("executionContextId").GetInt32()), Open)
                    .Hear(Text(details, "payload"), Listener);
                break;
        }
    }

    // A target that waits for us answers nothing until it is told to run, so these are sent without waiting.
    private Task<bool[]> PrepareAsync(string session) =>
        Task.WhenAll(
            connection.SendAsync("Page.enable", new { }, session),
            connection.SendAsync("Runtime.enable", new { }, session),
            connection.SendAsync("Runtime.addBinding", new { name = Binding }, session),
            connection.SendAsync(
                "Page.addScriptToEvaluateOnNewDocument",
                new { source = $"({PageScripts.Transport})(message => {Binding}(message))" },
                session
            ),
            AttachToNewTargetsAsync(session),
            connection.SendAsync("Runtime.runIfWaitingForDebugger", new { }, session)
        );

    private DocumentChannel Open((string Session, int Context) key) =>
        new(tabOfSession[key.Session], null, batch => connection.SendAsync(
                "Runtime.callFunctionOn",
                new
                {
                    functionDeclaration = DocumentChannel.DeliverFunction,
                    executionContextId = key.Context,
                    arguments = new[] { new { value = batch } },
                    awaitPromise = true,
                },
                key.Session
            ));

    private void Close(Func<(string Session, int Context), bool> which)
    {
        foreach (var key in documents.Keys.Where(which))
        {
            if (!documents.TryRemove(key, out var document))
                continue;
            document.Close();
            Listener?.Closed(document);
        }
    }
}
