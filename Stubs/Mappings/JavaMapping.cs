namespace CastAcceptance.Stubs;

/// <summary>Rewrites a mapping of WireMock for Java (https://wiremock.org/docs/stubbing/) as one of WireMock.Net.</summary>
internal static partial class JavaMapping
{
    /// <summary>Stands for a state until all the files are read, since WireMock.Net has no mapping for every state.</summary>
    public const string AnyState = "(any state)";

    private const int DefaultPriority = 5;

    private static readonly string[] ScenarioKeys = ["scenarioName", "requiredScenarioState", "newScenarioState"];

    // These describe a mapping, and change nothing that it does.
    private static readonly string[] Labels = "$schema id uuid name metadata persistent insertionIndex".Split(' ');

    private static readonly string[] RequestKeys =
        "method urlPath urlPattern urlPathPattern urlPathTemplate queryParameters bodyPatterns".Split(' ');

    private static readonly Dictionary<string, string> ResponseKeys = new(StringComparer.OrdinalIgnoreCase)
    {
        ["status"] = "StatusCode",
        ["headers"] = "Headers",
        ["body"] = "Body",
        ["jsonBody"] = "BodyAsJson",
        ["base64Body"] = "BodyAsBytes",
        ["bodyFileName"] = "BodyAsFile",
        ["fixedDelayMilliseconds"] = "Delay",
    };

    // Both formats have a response's headers and body.
    public static bool Recognises(JsonNode mapping) =>
        ScenarioKeys.Any(key => mapping.Key(key) is not null)
        || RequestKeys.Any(key => mapping.Key("request").Key(key) is not null)
        || ResponseKeys.Keys.Except(["headers", "body"]).Any(key => mapping.Key("response").Key(key) is not null);

    public static JsonObject Convert(JsonNode mapping)
    {
        AllowOnly(mapping, "", ["request", "response", "priority", .. ScenarioKeys, .. Labels]);
        var (required, next) = (Text(mapping.Key("requiredScenarioState")), Text(mapping.Key("newScenarioState")));

        // WireMock.Net goes back to the start after a mapping that names no next state, where Java's stays.
        return new()
        {
            ["Priority"] = mapping.Key("priority")?.DeepClone() ?? DefaultPriority,
            ["Scenario"] = (required ?? next) is null ? null : Text(mapping.Key("scenarioName")),
            ["WhenStateIs"] = required is null && next is not null ? AnyState : State(required),
            ["SetStateTo"] = State(next ?? required),
            ["Request"] = Request(mapping.Key("request")!.AsObject()),
            ["Response"] = Response(mapping.Key("response")!.AsObject()),
        };
    }

    /// <summary>Refuses a key by name rather than drop it.</summary>
    public static void AllowOnly(JsonNode? part, string path, IReadOnlyList<string> keys)
    {
        var given = part?.AsObject().Select(pair => pair.Key) ?? [];
        if (given.Except(keys, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
            throw Unsupported(path + unknown);
    }

    public static NotSupportedException Unsupported(string what) =>
        new($"{what} is not supported in the Java format. Write this mapping in WireMock.Net's format.");

    private static string? Text(JsonNode? node) => node?.ToString().Trim();

    // WireMock.Net's first state has no name.
    private static string? State(string? name) => name == "Started" ? null : name;

    private static JsonObject Request(JsonObject java)
    {
        var request = new JsonObject();
        var (headers, onUrl) = (new JsonArray(), new List<JsonObject>());
        foreach (var (key, value) in java)
        {
            var text = Text(value) ?? "";
            var part = key.Contains("path", StringComparison.OrdinalIgnoreCase) ? "path" : null;
            switch (key.ToLowerInvariant())
            {
                case "method":
                    var isAny = value is null || text.Equals("ANY", StringComparison.OrdinalIgnoreCase);
                    request["Methods"] = isAny ? null : new JsonArray(text);
                    break;
                case "url" or "urlpath":
                    onUrl.Add(JavaMatcher.For(new JsonObject { ["equalTo"] = text }, part));
                    break;
                case "urlpattern" or "urlpathpattern":
                    onUrl.Add(JavaMatcher.For(new JsonObject { ["matches"] = text }, part));
                    break;
                case "urlpathtemplate":
                    var literals = Variable().Split(text).Select(Regex.Escape);
                    onUrl.Add(JavaMatcher.For(new JsonObject { ["matches"] = string.Join("[^/]+", literals) }, part));
                    break;
                case "queryparameters":
                    onUrl.AddRange(value!.AsObject().Select(pair => JavaMatcher.For(pair.Value, $"?{pair.Key}")));
                    break;
                case "cookies":
                    request["Cookies"] = new JsonArray([.. Named(value)]);
                    break;
                case "headers":
                    Named(value).ForEach(headers.Add);
                    break;
                case "host":
                    headers.Add(Matching("Host", JavaMatcher.For(value)));
                    break;
                case "bodypatterns":
                    request["Body"] = new JsonObject
                    {
                        ["MatchOperator"] = "And",
                        ["Matchers"] = new JsonArray([.. value!.AsArray().Select(each => JavaMatcher.For(each))]),
                    };
                    break;
                default:
                    throw Unsupported("request." + key);
            }
        }

        onUrl.ForEach(matcher => headers.Add(Matching(JavaMatcher.TargetHeader, matcher)));
        if (headers.Count > 0)
            request["Headers"] = headers;
        return request;
    }

    private static JsonObject Response(JsonObject java)
    {
        var response = new JsonObject();
        foreach (var (key, value) in java)
        {
            // HTTP/2 has no words beside a status, so no page can depend on them.
            if (key.Equals("statusMessage", StringComparison.OrdinalIgnoreCase))
                continue;
            var name = ResponseKeys.GetValueOrDefault(key) ?? throw Unsupported("response." + key);
            response[name] = value?.DeepClone();
        }

        return response;
    }

    private static List<JsonNode> Named(JsonNode? conditions) =>
        [.. conditions!.AsObject().Select(pair => Matching(pair.Key, JavaMatcher.For(pair.Value)))];

    private static JsonObject Matching(string name, JsonObject matcher) =>
        new() { ["Name"] = name, ["Matchers"] = new JsonArray(matcher) };

    [GeneratedRegex(@"\{[^}]+\}")]
    private static partial Regex Variable();
}
