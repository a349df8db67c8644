namespace CastAcceptance.Support;

/// <summary>Reads Receiver:Load, a LOAD request that a team's receiver takes.</summary>
internal static class ConfiguredLoad
{
    private const int MostBytes = 60_000;

    private static readonly Dictionary<string, string> Fields = new[]
    {
        ("text", "type credentials credentialsType atvCredentials atvCredentialsType sessionId"),
        ("an object", "media queueData loadOptions"),
        ("a number", "currentTime playbackRate requestId"),
        ("true or false", "autoplay"),
        ("a list", "activeTrackIds"),
        ("anything", "customData"),
    }
        .SelectMany(each => each.Item2.Split(' '), (each, name) => (name, each.Item1))
        .ToDictionary();

    private static readonly Dictionary<string, string> MediaFields = new()
    {
        ["contentId"] = "text",
        ["contentUrl"] = "text",
        ["entity"] = "text",
        ["contentType"] = "text",
        ["streamType"] = "text",
        ["duration"] = "a number",
        ["metadata"] = "an object",
        ["tracks"] = "a list",
    };

    /// <summary>Null if it is not set. It is JSON, or the name of a file of JSON.</summary>
    /// <exception cref="SetupException">It is malformed.</exception>
    public static JsonObject? Read(CastSettings settings) =>
        settings.Receiver.Load is { } given
            ? UserFile.Require("Receiver:Load cannot be used. ", () => Read(given, settings))
            : null;

    private static JsonObject Read(string given, CastSettings settings)
    {
        var json = given is ['{' or '[', ..]
            ? UserJson.Parse(given, "It")
            : UserJson.Read(UserFile.Find(settings.Folder, given) ?? settings.PathTo(given));
        if (json is not JsonObject || json.ToJsonString().Length > MostBytes)
        {
            throw new InvalidDataException(
                $"It must be an object of at most {MostBytes} bytes, such as {{ \"media\": {{ \"contentId\": \"…\" }} }}."
            );
        }

        var load = Respelled(json.AsObject(), Fields, "", isClosed: true);
        var written = load.Object("media") ?? throw new InvalidDataException("It has no \"media\".");
        var media = Respelled(written, MediaFields, "media.", isClosed: false);
        if (string.IsNullOrWhiteSpace(media.Text("contentId") ?? media.Text("contentUrl") ?? media.Text("entity")))
            throw new InvalidDataException("It needs media.contentId, media.contentUrl or media.entity.");
        load.Remove("requestId");
        return load.With("media", media).With("type", "LOAD");
    }

    /// <summary>The same fields in the protocol's own letter case.</summary>
    private static JsonObject Respelled(JsonObject given, Dictionary<string, string> known, string path, bool isClosed)
    {
        var respelled = new JsonObject();
        foreach (var (written, value) in given)
        {
            var name = known.Keys.FirstOrDefault(each => each.Equals(written, StringComparison.OrdinalIgnoreCase));
            if (name is null && isClosed)
            {
                throw new InvalidDataException(
                    MediaFields.ContainsKey(written)
                        ? $"\"{written}\" belongs inside \"media\"."
                        : $"A load has no field \"{written}\". Did you mean \"{Spelling.Nearest(written, known.Keys)}\"?"
                );
            }

            if (name is not null && value is not null && known[name] != "anything" && KindOf(value) != known[name])
                throw new InvalidDataException($"{path}{name} must be {known[name]}, not {KindOf(value)}.");
            respelled[name ?? written] = JsonNode.Parse(value?.ToJsonString() ?? "null");
        }

        return respelled;
    }

    private static string KindOf(JsonNode value) =>
        value.GetValueKind() switch
        {
            JsonValueKind.String => "text",
            JsonValueKind.Number => "a number",
            JsonValueKind.Object => "an object",
            JsonValueKind.Array => "a list",
            _ => "true or false",
        };
}
