using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CastAcceptance.Stubs;

/// <summary>
/// Rewrites a mapping of WireMock for Java (https://wiremock.org/docs/stubbing/) as one of WireMock.Net.
/// </summary>
internal static partial class JavaMapping
{
    private const string AnyOrigin = "https?://[^/]+";
    private const int DefaultPriority = 5;

    private static readonly string[] RequestKeys =
    [
        "method",
        "urlPath",
        "urlPattern",
        "urlPathPattern",
        "urlPathTemplate",
        "queryParameters",
        "bodyPatterns",
    ];
    private static readonly string[] ResponseKeys =
    [
        "status",
        "jsonBody",
        "base64Body",
        "bodyFileName",
        "fixedDelayMilliseconds",
    ];

    public static bool Recognises(JsonNode mapping) =>
        RequestKeys.Any(key => mapping.Key("request").Key(key) is not null)
        || ResponseKeys.Any(key => mapping.Key("response").Key(key) is not null);

    public static JsonObject Convert(JsonNode mapping) =>
        new()
        {
            ["Priority"] = mapping.Key("priority")?.DeepClone() ?? DefaultPriority,
            ["Scenario"] = mapping.Key("scenarioName")?.DeepClone(),
            ["WhenStateIs"] = State(mapping.Key("requiredScenarioState")),
            ["SetStateTo"] = State(mapping.Key("newScenarioState")),
            ["Request"] = Request(mapping.Key("request")!.AsObject()),
            ["Response"] = Response(mapping.Key("response")!.AsObject()),
        };

    // WireMock.Net's first state has no name.
    private static string? State(JsonNode? state) => (string?)state is { } name and not "Started" ? name : null;

    private static JsonObject Request(JsonObject java)
    {
        var request = new JsonObject();
        var headers = new JsonArray();
        foreach (var (key, value) in java)
        {
            var text = value?.ToString() ?? "";
            switch (key.ToLowerInvariant())
            {
                case "method":
                    request["Methods"] = text.Equals("ANY", StringComparison.OrdinalIgnoreCase)
                        ? null
                        : new JsonArray(text);
                    break;
                case "url":
                    request["Url"] = Matchers(Expression(AnyOrigin + Regex.Escape(text)));
                    break;
                case "urlpattern":
                    request["Url"] = Matchers(Expression($"{AnyOrigin}(?:{text.TrimStart('^')})"));
                    break;
                case "urlpath":
                    request["Path"] = Matchers(Matcher("ExactMatcher", text));
                    break;
                case "urlpathpattern":
                    request["Path"] = Matchers(Expression(text));
                    break;
                case "urlpathtemplate":
                    request["Path"] = Matchers(
                        Expression(string.Join("[^/]+", Variable().Split(text).Select(Regex.Escape)))
                    );
                    break;
                case "queryparameters":
                    request["Params"] = new JsonArray([.. Named(value)]);
                    break;
                case "cookies":
                    request["Cookies"] = new JsonArray([.. Named(value)]);
                    break;
                case "headers":
                    Named(value).ForEach(headers.Add);
                    break;
                case "host":
                    headers.Add(Named("Host", value));
                    break;
                case "bodypatterns":
                    request["Body"] = new JsonObject
                    {
                        ["MatchOperator"] = "And",
                        ["Matchers"] = new JsonArray([.. value!.AsArray().Select(Condition)]),
                    };
                    break;
                default:
                    throw Unsupported("request." + key);
            }
        }

        if (headers.Count > 0)
            request["Headers"] = headers;
        return request;
    }

    private static JsonObject Response(JsonObject java)
    {
        var response = new JsonObject();
        foreach (
            var (key, value) in java.Where(pair =>
                !pair.Key.Equals("statusMessage", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            var name = key.ToLowerInvariant() switch
            {
                "status" => "StatusCode",
                "headers" => "Headers",
                "body" => "Body",
                "jsonbody" => "BodyAsJson",
                "base64body" => "BodyAsBytes",
                "bodyfilename" => "BodyAsFile",
                "fixeddelaymilliseconds" => "Delay",
                _ => throw Unsupported("response." + key),
            };
            response[name] = value?.DeepClone();
        }

        return response;
    }

    private static List<JsonNode> Named(JsonNode? conditions) =>
        [.. conditions!.AsObject().Select(pair => Named(pair.Key, pair.Value))];

    private static JsonObject Named(string name, JsonNode? condition) =>
        new() { ["Name"] = name, ["Matchers"] = new JsonArray(Condition(condition)) };

    private static JsonObject Condition(JsonNode? condition)
    {
        var matcher = condition switch
        {
            _ when condition.Key("equalTo") is { } text => Matcher("ExactMatcher", text.ToString()),
            _ when condition.Key("contains") is { } text => Matcher("RegexMatcher", Regex.Escape(text.ToString())),
            _ when condition.Key("matches") is { } text => Expression(text.ToString()),
            _ when condition.Key("equalToJson") is { } json => Matcher(
                IsOn(condition, "ignoreExtraElements") ? "JsonPartialMatcher" : "JsonMatcher",
                json.ToString()
            ),
            _ => throw Unsupported(condition?.ToJsonString() ?? "null"),
        };
        matcher["IgnoreCase"] = IsOn(condition, "caseInsensitive");
        return matcher;
    }

    private static bool IsOn(JsonNode? condition, string option) =>
        condition.Key(option)?.GetValueKind() == JsonValueKind.True;

    private static JsonObject Expression(string whole) => Matcher("RegexMatcher", $"^(?:{whole})$");

    private static JsonObject Matcher(string name, string pattern) => new() { ["Name"] = name, ["Pattern"] = pattern };

    private static JsonObject Matchers(JsonObject matcher) => new() { ["Matchers"] = new JsonArray(matcher) };

    private static NotSupportedException Unsupported(string what) =>
        new($"{what} is not supported in the Java format. Write this mapping in WireMock.Net's format.");

    [GeneratedRegex(@"\{[^}]+\}")]
    private static partial Regex Variable();
}
