namespace CastAcceptance.Core.Text;

/// <summary>Paths of names and indexes, such as <c>$.streams[0].url</c> or <c>streams.0.url</c>.</summary>
internal static class JsonPath
{
    /// <summary>The text or number at the path, or null if there is none.</summary>
    public static string? Text(JsonNode? json, string path) =>
        Find(json, path) is JsonValue value ? value.ToString() : null;

    public static JsonNode? Find(JsonNode? json, string path) => Names(path).Aggregate(json, Child);

    public static string[] Names(string path) =>
        path.TrimStart('$').Split(['.', '[', ']', '\''], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The object's own spelling of a name. An exact match comes first, since it may have both "id" and "ID".</summary>
    public static string KeyIn(JsonNode? parent, string name) =>
        parent is JsonObject fields && !fields.ContainsKey(name)
            ? fields.FirstOrDefault(field => field.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Key ?? name
            : name;

    public static JsonNode? Child(JsonNode? parent, string name) =>
        parent switch
        {
            JsonObject fields => fields[name],
            JsonArray items when int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var index) =>
                items.ElementAtOrDefault(index),
            _ => null,
        };
}
