namespace CastAcceptance.Browsing.DevTools;

/// <summary>Puts into words what pages and workers log and throw, and their requests that fail.</summary>
internal sealed partial class DevToolsLog(BrowserEvents events)
{
    private readonly Dictionary<string, (string TabId, string Url)> requests = [];

    /// <summary>The text of an exceptionDetails.</summary>
    public static string ExceptionIn(JsonElement details) =>
        details.Find("exception") is { } thrown ? Describe(thrown) : details.Text("text");

    public void Handle(string method, JsonElement details, DevToolsTarget target)
    {
        switch (method)
        {
            case "Runtime.consoleAPICalled":
                events.Log(
                    target.UserContext,
                    LevelOf(details.Text("type")),
                    Format(new(details.List("args").Select(Describe)))
                );
                break;
            case "Runtime.exceptionThrown":
                var thrown = details.GetProperty("exceptionDetails");
                var calls = thrown.Find("stackTrace")?.List("callFrames") ?? [];
                events.LogException(
                    target.UserContext,
                    ExceptionIn(thrown),
                    calls.Select(call => (call.Text("url"), call.GetProperty("lineNumber").GetInt64()))
                );
                break;
            case "Network.requestWillBeSent":
                requests[details.Text("requestId")] = (target.TabId, details.GetProperty("request").Text("url"));
                break;
            case "Network.responseReceived":
                var response = details.GetProperty("response");
                events.LogOutcome(
                    target.UserContext,
                    response.Text("url"),
                    response.GetProperty("status").GetInt32(),
                    null
                );
                break;
            case "Network.loadingFinished"
            or "Network.loadingFailed" when requests.Remove(details.Text("requestId"), out var request):
                events.LogOutcome(target.UserContext, request.Url, null, details.Find("errorText")?.GetString());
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
