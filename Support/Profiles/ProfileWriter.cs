namespace CastAcceptance.Support;

/// <summary>Saves a discovered profile for its user to edit, with the schema beside it.</summary>
internal static class ProfileWriter
{
    public const string SchemaName = "player.schema.json";

    /// <summary>Returns the file's path. Cookies, headers and logins are not copied: the file extends the one that has them.</summary>
    public static string Save(PlayerProfile profile, PageAbilities abilities, string folder, Secrets secrets)
    {
        var results = new ResultsFolder(folder);
        var schema = results.Offer(SchemaName, Embedded.Text(typeof(ProfileWriter), SchemaName));
        var json = new JsonObject { ["$schema"] = $"./{schema}", ["version"] = PlayerProfile.FormatVersion };
        if (profile.File is not null)
        {
            LeaveToUser(profile.File, folder);
            json["extends"] = PathFrom(folder, profile.File);
        }

        // An address with its secret masked would be of no use, and one with its secret in it must not be saved.
        if (secrets.Hide(profile.Url) == profile.Url)
            json["url"] = profile.Url;
        if (profile.ClickFirst.Count > 0)
            json["clickFirst"] = ListOf(profile.ClickFirst);
        json["controls"] = Section(profile.Controls, selectors => selectors is [var only] ? only : ListOf(selectors));
        json["shows"] = Section(profile.Shows, selector => selector);
        if (profile.AnotherScript is not null)
            json["anotherScript"] = profile.AnotherScript;
        if (profile.AllowedWrites.Count > 0)
            json["allowedWrites"] = ListOf(profile.AllowedWrites.Select(rule => $"{rule}"));
        if (profile.OwnProtocol is not null)
            json["ownProtocol"] = profile.OwnProtocol;
        json["traits"] = Section(Baseline.ToSave(abilities).ToDictionary(ability => ability, _ => true), has => has);
        json["knownFailures"] = new JsonObject();
        return results.PathTo(results.Offer("profile.json", json.ToJsonString(UserJson.Indented) + "\n"));
    }

    /// <summary>A saved profile that a run is given, or that such a one extends, is never replaced from then on.</summary>
    public static void LeaveToUser(string? name, string folder)
    {
        var seen = new HashSet<string>();
        while (name is not null && ProfileLoader.FilesNamed(name, folder).FirstOrDefault(seen.Add) is { } file)
        {
            ResultsFolder.HandOver(file);
            (name, folder) = (ExtendedBy(file), Path.GetDirectoryName(file)!);
        }
    }

    /// <summary>The value of "extends" for a profile in this folder. A bare name could be taken for a preset's.</summary>
    public static string PathFrom(string folder, string file)
    {
        var path = Path.GetRelativePath(folder, file).Replace('\\', '/');
        return path.Contains('/') ? path : $"./{path}";
    }

    private static string? ExtendedBy(string file)
    {
        try
        {
            return new ProfileValue(file, "", UserJson.Read(file))["extends"].Json?.ToString();
        }
        catch (Exception error) when (UserFile.IsUnusable(error))
        {
            // Loading the profile says what is wrong with it.
            return null;
        }
    }

    private static JsonArray ListOf(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    private static JsonObject Section<TKey, T>(IReadOnlyDictionary<TKey, T> entries, Func<T, JsonNode?> write)
        where TKey : struct, Enum =>
        new(entries.Keys.Order().Select(key => KeyValuePair.Create(PlayerProfile.Spelled(key), write(entries[key]))));
}
