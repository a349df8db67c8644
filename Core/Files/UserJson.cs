using System.Text.Encodings.Web;

namespace CastAcceptance.Core.Files;

/// <summary>
/// The one reader of JSON that people write. It takes comments and trailing commas.
/// A file that it cannot read raises <see cref="InvalidDataException"/>, naming the file, the line and the cause.
/// </summary>
internal static class UserJson
{
    private const int MaxDepth = 64;

    /// <summary>For JSON that people read: it escapes no more than it must.</summary>
    public static JsonSerializerOptions Readable { get; } =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The same, for a file.</summary>
    public static JsonSerializerOptions Indented { get; } = new(Readable) { WriteIndented = true, NewLine = "\n" };

    /// <summary>
    /// With <paramref name="ignoreCase"/>, keys are found in any letter case, so two that differ only in case are
    /// refused.
    /// </summary>
    public static JsonNode? Read(string path, bool ignoreCase = true) =>
        Parse(UserFile.ReadText(path), path, ignoreCase);

    public static JsonNode? Parse(string text, string source, bool ignoreCase = true)
    {
        if (string.IsNullOrWhiteSpace(text))
            throw new InvalidDataException($"{source} is empty. It should hold JSON.");

        var utf8 = Encoding.UTF8.GetBytes(text);
        Check(utf8, source, ignoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        var options = new JsonDocumentOptions
        {
            CommentHandling = JsonCommentHandling.Skip,
            AllowTrailingCommas = true,
            MaxDepth = MaxDepth,
        };
        return JsonNode.Parse(utf8, new() { PropertyNameCaseInsensitive = ignoreCase }, options);
    }

    /// <summary>Rewrites each number such as 1.0 in this part of a file as 1, so that it can be read as a whole number.</summary>
    public static void MakeWhole(JsonNode? node)
    {
        var children = (node as JsonObject)?.Select(pair => pair.Value) ?? node as JsonArray ?? [];
        foreach (var child in children.ToList())
            MakeWhole(child);
        var value = node is { Parent: not null } && node.GetValueKind() == JsonValueKind.Number ? node.AsValue() : null;
        if (value is not null && value.TryGetValue(out decimal number) && decimal.IsInteger(number))
            value.ReplaceWith(decimal.Truncate(number));
    }

    // JsonNode finds repeated keys and broken escapes only when they are used, and then without a line.
    private static void Check(byte[] utf8, string source, StringComparer keyComparer)
    {
        var reader = new Utf8JsonReader(
            utf8,
            new()
            {
                CommentHandling = JsonCommentHandling.Skip,
                AllowTrailingCommas = true,
                MaxDepth = MaxDepth,
            }
        );
        var keys = new Stack<HashSet<string>>();
        try
        {
            while (reader.Read())
            {
                switch (reader.TokenType)
                {
                    case JsonTokenType.StartObject:
                        keys.Push(new HashSet<string>(keyComparer));
                        break;
                    case JsonTokenType.EndObject:
                        keys.Pop();
                        break;
                    case JsonTokenType.String when reader.ValueIsEscaped:
                        reader.GetString();
                        break;
                    case JsonTokenType.PropertyName when !keys.Peek().Add(reader.GetString()!):
                        throw new InvalidOperationException($"The key \"{reader.GetString()}\" appears twice.");
                }
            }
        }
        catch (JsonException error)
        {
            var cause = error.Message.Split(" LineNumber:")[0];
            throw new InvalidDataException($"{source}, line {error.LineNumber + 1}: {cause}", error);
        }
        catch (InvalidOperationException error)
        {
            var line = utf8.AsSpan(0, (int)reader.TokenStartIndex).Count((byte)'\n') + 1;
            throw new InvalidDataException($"{source}, line {line}: {error.Message}", error);
        }
    }
}
