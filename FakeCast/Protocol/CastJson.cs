namespace CastAcceptance.FakeCast;

/// <summary>Reads JSON as a receiver must: a field of the wrong type counts as missing, and nothing throws.</summary>
internal static class CastJson
{
    private static readonly JsonSerializerOptions Compact = new(UserJson.Readable) { MaxDepth = 128 };

    public static JsonObject Message(string type) => new() { ["type"] = type };

    /// <summary>Null unless the text is a JSON object, nested at most 64 deep.</summary>
    public static JsonObject? Parse(string? text)
    {
        if (text is null)
            return null;

        try
        {
            using var document = JsonDocument.Parse(text);
            return Build(document.RootElement) as JsonObject;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The <c>type</c> of a message, found without building the rest of it.</summary>
    public static string? TypeOf(string text)
    {
        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text));
            while (reader.Read())
            {
                var isType =
                    reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 }
                    && (reader.ValueTextEquals("type"u8) || reader.ValueTextEquals("responseType"u8));
                if (isType && reader.Read() && reader.TokenType == JsonTokenType.String)
                    return reader.GetString();
            }

            return null;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    public static string ToWire(this JsonNode node) => node.ToJsonString(Compact);

    public static string? Text(this JsonObject? owner, string name) => owner?[name].AsText();

    public static double? Number(this JsonObject? owner, string name) => owner?[name].AsNumber();

    public static bool? Flag(this JsonObject? owner, string name) =>
        owner?[name] is JsonValue value && value.TryGetValue(out bool flag) ? flag : null;

    public static JsonObject? Object(this JsonObject? owner, string name) => owner?[name] as JsonObject;

    public static JsonArray? Array(this JsonObject? owner, string name) => owner?[name] as JsonArray;

    public static IEnumerable<JsonObject> Objects(this JsonObject? owner, string name) =>
        owner.Array(name)?.OfType<JsonObject>() ?? [];

    public static IEnumerable<string> Texts(this JsonObject? owner, string name) =>
        owner.Array(name)?.Select(AsText).OfType<string>() ?? [];

    public static string? AsText(this JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out string? text) ? text : null;

    public static double? AsNumber(this JsonNode? node)
    {
        if (node is not JsonValue value || value.GetValueKind() != JsonValueKind.Number)
            return null;

        var number = value.TryGetValue(out double exact)
            ? exact
            : double.Parse(value.ToJsonString(), CultureInfo.InvariantCulture);
        return double.IsFinite(number) ? number : null;
    }

    /// <summary>A whole number that fits an id or an index.</summary>
    public static int? AsInteger(this JsonNode? node) =>
        node.AsNumber() is { } number && number == (int)number ? (int)number : null;

    public static int? Integer(this JsonObject? owner, string name) => owner?[name].AsInteger();

    public static JsonArray ToJson(this IEnumerable<JsonNode?> nodes) => new([.. nodes]);

    public static JsonArray ToJson(this IEnumerable<int> numbers) => numbers.Select(each => (JsonNode)each).ToJson();

    public static JsonArray ToJson(this IEnumerable<string> texts) => texts.Select(each => (JsonNode)each).ToJson();

    /// <summary>A new object with copies of those of the named fields that are set.</summary>
    public static JsonObject Pick(this JsonObject owner, params string[] names) =>
        names.Aggregate(new JsonObject(), (picked, name) => picked.With(name, owner[name]));

    /// <summary>Removes a field and returns it, which spares copying a long list.</summary>
    public static JsonNode? Take(this JsonObject owner, string name) =>
        owner.Remove(name, out var value) ? value : null;

    public static T Copy<T>(this T node)
        where T : JsonNode => (T)node.DeepClone();

    /// <summary>Sets a field, copying a value that has another parent. A null leaves the object alone.</summary>
    public static JsonObject With(this JsonObject owner, string name, JsonNode? value)
    {
        if (value is not null)
            owner[name] = value.Parent is null ? value : value.DeepClone();
        return owner;
    }

    // JsonNode.Parse is lazy, and would throw much later on a repeated key or half a surrogate pair.
    private static JsonNode? Build(JsonElement element)
    {
        switch (element.ValueKind)
        {
            case JsonValueKind.Object:
                var fields = new JsonObject();
                foreach (var field in element.EnumerateObject())
                    fields[field.Name] = Build(field.Value);
                return fields;
            case JsonValueKind.Array:
                return new JsonArray([.. element.EnumerateArray().Select(Build)]);
            case JsonValueKind.String:
                return JsonValue.Create(element.GetString());
            default:
                return JsonValue.Create(element.Clone());
        }
    }
}
