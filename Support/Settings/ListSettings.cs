namespace CastAcceptance.Support;

/// <summary>Lets a list of texts be given as a JSON list, as numbered variables or as one piece of text.</summary>
internal static partial class ListSettings
{
    /// <summary>The binder would ignore text where it expects a list, so the text becomes an item.</summary>
    public static KeyValuePair<string, string?> AsItem(KeyValuePair<string, string?> setting) =>
        List().Match(setting.Key).Length == setting.Key.Length ? new($"{setting.Key}:text", setting.Value) : setting;

    /// <summary>
    /// Whether variables give this key's list. They then replace the file's, which would otherwise be merged in item by
    /// item.
    /// </summary>
    public static bool IsReplaced(string key, IEnumerable<string> variableKeys) =>
        List().Match(key) is { Success: true } list
        && variableKeys.Any(other => SettingKeys.IsWithin(other, list.Value));

    [GeneratedRegex(
        @"^(Assurance(:Checks:\d+)?:To|Browser:Arguments)(?=:|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex List();
}
