namespace CastAcceptance.Support;

/// <summary>Finds the profile that the settings name, and those that it extends.</summary>
internal static class ProfileLoader
{
    private const int LongestChain = 8;

    /// <param name="environment">Looks a variable up. The default is this process's environment.</param>
    /// <exception cref="SetupException">The profile is missing or wrong.</exception>
    public static PlayerProfile Load(CastSettings settings, Secrets secrets, Func<string, string?>? environment = null)
    {
        var variables = new ProfileVariables(environment ?? Environment.GetEnvironmentVariable, secrets);
        var profile = settings.Player.Profile is { } name ? Resolve(name, settings.Folder, variables, []) : new();
        return profile with { Url = settings.Player.Url ?? profile.Url };
    }

    /// <summary>The page that the settings or their profile name. Null also if the profile cannot be read, which a run then says.</summary>
    public static string? PageIn(CastSettings settings)
    {
        try
        {
            return Load(settings, new()).Url;
        }
        catch (SetupException)
        {
            return null;
        }
    }

    public static IEnumerable<string> FilesNamed(string name, string folder) =>
        new[] { name, $"{name}.json" }.Select(each => UserFile.Find(folder, each)).Where(File.Exists)!;

    private static PlayerProfile Resolve(
        string name,
        string folder,
        ProfileVariables variables,
        IReadOnlyList<string> chain
    )
    {
        var file = FilesNamed(name, folder).FirstOrDefault(path => !chain.Contains(path));
        var preset = Presets.Named(name);
        if (preset is not null && (file is null || chain.Count > 0))
            return new PlayerProfile().GuessFrom(preset.Profile);

        var asker = chain.Count == 0 ? "The profile" : $"{chain[^1]}: extends:";
        if (file is null && chain.Contains(UserFile.Find(folder, name)))
            throw new SetupException($"{asker} the profiles extend each other in a circle.");
        if (file is null)
        {
            var names = Presets.All.SelectMany(each => each.Names).ToList();
            throw new SetupException(
                $"{asker} \"{name}\" is neither a file in {folder} nor a preset. The nearest preset is "
                    + $"{Spelling.Nearest(name, names)}, and all are: {string.Join(", ", names)}."
            );
        }

        if (chain.Count == LongestChain)
            throw new SetupException($"{asker} more than {LongestChain} profiles extend one another.");
        var json = UserFile.Require("The profile cannot be read. ", () => UserJson.Read(file));
        PlayerProfile Parent(string other) => Resolve(other, Path.GetDirectoryName(file)!, variables, [.. chain, file]);
        return new ProfileReader(new(file, "", json), variables).ReadOver(Parent) with { File = file };
    }
}
