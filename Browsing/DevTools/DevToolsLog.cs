namespace CastAcceptance.Browsing.DevTools;

/// <summary>Puts into words what pages and workers log and throw, and how their requests end.</summary>
internal sealed partial class DevToolsLog(BrowserEvents events)
{
    private readonly Dictionary<string, (string TabId, SeenRequest Request)> requests = [];

    /// <summary>The text of an exceptionDetails.</summary>
    public static string ExceptionIn(JsonElement details) =>
        details.Find("exception") is { } thrown ? Describe(thrown) : details.Text("text");

    public void Handle(string method, JsonElement details, DevToolsTarget target)
    {
        switch (method)
        {
            case "Runtime.consoleAPICalled":
                var text = Format(new(details.List("args").Select(Describe)));
                events.Log(target.UserContext, LevelOf(details.Text("type")), text);
                break;
            case "Runtime.exceptionThrown":
                var thrown = details.GetProperty("exceptionDetails");
                var calls = thrown.Find("stackTrace")?.List("callFrames") ?? [];
                var places = calls.Select(call => (call.Text("url"), call.GetProperty("lineNumber").GetInt64()));
                events.LogException(target.UserContext, ExceptionIn(thrown), places);
                break;
            case "Network.requestWillBeSent" when details.GetProperty("request") is var sent:
                Finish(details, target, details.Find("redirectResponse"));
                var headers = sent.GetProperty("headers")
                    .EnumerateObject()
                    .Select(each => KeyValuePair.Create(each.Name, $"{each.Value}"));
                requests[details.Text("requestId")] = (
                    target.TabId,
                    new(sent.Text("method"), sent.Text("url"), [.. headers])
                );
                break;
            // Only this tells the status of another site's answer that has no CORS headers.
            case "Network.responseReceivedExtraInfo"
                when details.GetProperty("statusCode").GetInt32() is (< 300 or >= 400) and var status
                    && requests.TryGetValue(details.Text("requestId"), out var answered):
                requests[details.Text("requestId")] = (answered.TabId, answered.Request with { Status = status });
                break;
            case "Network.responseReceived" or "Network.loadingFailed":
                Finish(details, target, details.Find("response"));
                break;
        }
    }

    public void Detached(DevToolsTarget target)
    {
        foreach (var (id, _) in requests.Where(request => request.Value.TabId == target.Id))
            requests.Remove(id);
    }

    private void Finish(JsonElement details, DevToolsTarget target, JsonElement? response)
    {
        if (!requests.Remove(details.Text("requestId"), out var open))
            return;
        var request = open.Request;
        var status = response?.GetProperty("status").GetInt32() ?? (request.Status >= 400 ? request.Status : null);
        events.Finish(target.UserContext, request, status, details.Text("errorText"));
    }

    private static string LevelOf(string type) =>
        type switch
        {
            "error" or "assert" => "error",
            "warning" => "warn",
            "debug" or "trace" => "debug",
            _ => "info",
        };

    // As a console does: the first value may have places for the others, of which %c takes a style.
    private static string Format(Queue<string> values)
    {
        var first = Placeholder()
            .Replace(values.TryDequeue(out var text) ? text : "", place => !values.TryDequeue(out var value)
                    ? place.Value
                : place.Value == "%c" ? ""
                : value);
        return string.Join(' ', [first, .. values]);
    }

    private static string Describe(JsonElement value) =>
        value.Find("value") is not null ? value.Text("value")
        : value.Find("subtype") is null && value.Find("preview") is { } preview
            ? $"{{{string.Join(", ", preview.List("properties").Select(each => $"{each.Text("name")}: {each.Text("value")}"))}}}"
        : value.Find("description") is not null ? value.Text("description").Split("\n    at ")[0]
        : value.Text("type");

    [GeneratedRegex("%[sdifoOc]")]
    private static partial Regex Placeholder();
}
