namespace CastAcceptance.Browsing.DevTools;

/// <summary>Reads the parts of a DevTools message.</summary>
internal static class DevToolsJson
{
    public static JsonElement? Find(this JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var found) ? found : null;

    /// <summary>Any value as text, or an empty one if it is absent.</summary>
    public static string Text(this JsonElement owner, string name)
    {
        if (owner.Find(name) is not { } value)
            return "";
        try
        {
            return value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();
        }
        catch (InvalidOperationException)
        {
            // A page's string may hold half of a surrogate pair, which System.Text.Json refuses.
            return Regex.Unescape(value.GetRawText()[1..^1]);
        }
    }

    public static IEnumerable<JsonElement> List(this JsonElement owner, string name) =>
        owner.Find(name) is { } list ? list.EnumerateArray() : [];
}
