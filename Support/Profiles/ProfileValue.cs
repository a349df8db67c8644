namespace CastAcceptance.Support;

/// <summary>A value in a profile, which knows its file and path so that it can say what is wrong with it.</summary>
internal sealed record ProfileValue(string File, string Path, JsonNode? Json)
{
    public bool IsList => Json is JsonArray;

    public bool IsText => Json?.GetValueKind() == JsonValueKind.String;

    public ProfileValue this[string key] =>
        new(File, Path.Length == 0 ? key : $"{Path}.{key}", (Json as JsonObject)?[key]);

    public SetupException Problem(string what) => new($"{File}: {(Path.Length == 0 ? "a profile" : Path)} {what}");

    public string Text() =>
        Json is JsonValue value && value.TryGetValue(out string? text)
            ? text.Trim()
            : throw Problem("must be text in quotes.");

    public bool Flag() =>
        bool.TryParse(Json?.ToString(), out var flag) ? flag : throw Problem("must be true or false.");

    public string FilledText() => Text() is { Length: > 0 } text ? text : throw Problem("is empty.");

    /// <summary>One text stands for a list of one.</summary>
    public IReadOnlyList<string> Texts() =>
        Json switch
        {
            null => [],
            JsonArray => [.. Items().Select(item => item.FilledText())],
            _ => [FilledText()],
        };

    public IReadOnlyList<ProfileValue> Items() =>
        Json switch
        {
            null => [],
            JsonArray items => [.. items.Select((item, index) => new ProfileValue(File, $"{Path}[{index}]", item))],
            _ => throw Problem("must be a list in square brackets."),
        };

    public IReadOnlyList<(string Key, ProfileValue Value)> Members() =>
        Json switch
        {
            null => [],
            JsonObject members => [.. members.Select(member => (member.Key.Trim(), this[member.Key]))],
            _ => throw Problem("must be an object, such as { \"key\": \"value\" }."),
        };

    /// <summary>Refuses any key, at any depth, that the schema does not have.</summary>
    /// <param name="rule">The part of the schema that is about this value.</param>
    /// <param name="elsewhere">The full paths of keys to suggest for one that stands in the wrong place.</param>
    public void CheckKeys(JsonNode? rule, JsonNode schema, IReadOnlyList<string> elsewhere)
    {
        if ((rule?["$ref"] is { } name ? schema["$defs"]![$"{name}".Split('/')[^1]] : rule) is not { } own)
            return;
        foreach (var choice in own["anyOf"]?.AsArray() ?? [])
            CheckKeys(choice, schema, elsewhere);
        foreach (var item in IsList ? Items() : [])
            item.CheckKeys(own["items"], schema, elsewhere);

        var keys = (own["properties"]?.AsObject() ?? []).ToDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, value) in Json is JsonObject ? Members() : [])
        {
            var known = keys.GetValueOrDefault(key) ?? own["additionalProperties"];
            if (known is JsonValue)
            {
                var misplaced = elsewhere.FirstOrDefault(path =>
                    path.EndsWith($".{key}", StringComparison.OrdinalIgnoreCase)
                );
                throw new SetupException(
                    $"{File}: there is no key {value.Path}. "
                        + $"Did you mean {misplaced ?? this[Spelling.Nearest(key, keys.Keys)].Path}?"
                );
            }

            value.CheckKeys(known, schema, elsewhere);
        }
    }
}
