namespace CastAcceptance.Support;

/// <summary>Lets a list be given as a JSON list, as numbered variables or as one piece of text.</summary>
internal static class ListSettings
{
    private static readonly string[] Keys = ["Assurance:To"];

    /// <summary>The binder would ignore text where it expects a list, so the text becomes an item.</summary>
    public static KeyValuePair<string, string?> AsItem(KeyValuePair<string, string?> setting) =>
        Keys.Contains(setting.Key, StringComparer.OrdinalIgnoreCase)
            ? new($"{setting.Key}:text", setting.Value)
            : setting;

    /// <summary>
    /// Whether variables give this key's list. They then replace the file's, which would otherwise be merged in item by
    /// item.
    /// </summary>
    public static bool IsReplaced(string key, IEnumerable<string> variableKeys) =>
        Keys.Any(list =>
            SettingKeys.IsWithin(key, list) && variableKeys.Any(other => SettingKeys.IsWithin(other, list))
        );
}
