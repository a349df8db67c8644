namespace CastAcceptance.Support;

/// <summary>Where a player's page is, and where its controls and indicators are on it.</summary>
internal sealed record PlayerProfile
{
    public string? Url { get; init; }

    /// <summary>Each control's selector, after those of the menus that lead to it.</summary>
    public IReadOnlyDictionary<Control, IReadOnlyList<string>> Controls { get; init; } = new Dictionary<Control, IReadOnlyList<string>>();

    public IReadOnlyDictionary<Sign, string> Shows { get; init; } = new Dictionary<Sign, string>();

    public static string KeyOf(Control control) => $"controls.{Spelled(control)}";

    public static string KeyOf(Sign sign) => $"shows.{Spelled(sign)}";

    public static string Spelled(Enum name) => System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(name.ToString());
}
