using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CastAcceptance.Support;

/// <summary>Saves a discovered profile for its user to edit, with the schema beside it.</summary>
internal static class ProfileWriter
{
    public const string SchemaName = "player.schema.json";

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>
    /// Returns the file's path. Cookies, headers and logins are not copied: the file extends the one that has them.
    /// </summary>
    public static string Save(PlayerProfile profile, PlayerTraits traits, string folder, Secrets secrets)
    {
        var path = Path.Combine(folder, "profile.json");
        if (profile.File == path)
            path = Path.Combine(folder, "discovered-profile.json");
        var json = new JsonObject { ["$schema"] = $"./{SchemaName}", ["version"] = PlayerProfile.FormatVersion };
        if (profile.File is not null)
            json["extends"] = profile.File;

        // An address with its secret masked would be of no use, and one with its secret in it must not be saved.
        if (secrets.Hide(profile.Url) == profile.Url)
            json["url"] = profile.Url;
        if (profile.ClickFirst.Count > 0)
            json["clickFirst"] = ListOf(profile.ClickFirst);
        json["controls"] = Section(profile.Controls, selectors => selectors is [var only] ? only : ListOf(selectors));
        json["shows"] = Section(profile.Shows, selector => selector);
        if (profile.AnotherScript is not null)
            json["anotherScript"] = profile.AnotherScript;
        if (profile.OwnProtocol is not null)
            json["ownProtocol"] = profile.OwnProtocol;
        json["traits"] = Section(Baseline.ToSave(traits).ToDictionary(ability => ability, _ => true), has => has);
        json["knownFailures"] = new JsonObject();

        // An earlier copy may have been edited where it lay.
        var text = json.ToJsonString(Readable) + "\n";
        if (File.Exists(path) && File.ReadAllText(path) != text)
            File.Move(path, $"{path}.{File.GetLastWriteTimeUtc(path).Ticks}.bak", overwrite: true);
        File.WriteAllText(path, text);
        File.WriteAllText(Path.Combine(folder, SchemaName), Embedded.Text(SchemaName));
        return path;
    }

    private static JsonArray ListOf(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    private static JsonObject Section<TKey, TValue>(
        IReadOnlyDictionary<TKey, TValue> entries,
        Func<TValue, JsonNode?> write
    )
        where TKey : struct, Enum =>
        new(
            entries
                .OrderBy(entry => entry.Key)
                .Select(entry => KeyValuePair.Create(PlayerProfile.Spelled(entry.Key), write(entry.Value)))
        );
}
