namespace CastAcceptance.Browsing.DevTools;

/// <summary>Puts into words what pages and workers log and throw, and how their requests end.</summary>
internal sealed partial class DevToolsLog(BrowserEvents events)
{
    private readonly Dictionary<string, (string TabId, string Method, string Url, int? Refusal)> requests = [];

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
                requests[details.Text("requestId")] = (target.TabId, sent.Text("method"), sent.Text("url"), null);
                break;
            // Only this tells the status of another site's error page that has no CORS headers.
            case "Network.responseReceivedExtraInfo"
                when details.GetProperty("statusCode").GetInt32() is >= 400 and var status
                    && requests.TryGetValue(details.Text("requestId"), out var refused):
                requests[details.Text("requestId")] = refused with { Refusal = status };
                break;
            case "Network.responseReceived"
            or "Network.loadingFailed" when requests.Remove(details.Text("requestId"), out var request):
                var code = details.Find("response")?.GetProperty("status").GetInt32() ?? request.Refusal;
                events.Finish(target.UserContext, request.Method, request.Url, code, details.Text("errorText"));
                break;
        }
    }

    public void Detached(DevToolsTarget target)
    {
        foreach (var (id, _) in requests.Where(request => request.Value.TabId == target.Id))
            requests.Remove(id);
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
