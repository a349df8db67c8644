using Microsoft.Extensions.Configuration;

namespace CastAcceptance.Support;

/// <summary>Reads castacceptance.json, then HEADLESS, then CAST_ variables. Each overrides the one before.</summary>
internal static class SettingsLoader
{
    public const string FileName = "castacceptance.json";
    private const string Prefix = "CAST_";

    public static CastSettings Load() => Load(FindFile(), Variables());

    public static CastSettings Load(string? file, IReadOnlyDictionary<string, string?> variables)
    {
        var settings = Bind(file, file is null ? [] : ReadFile(file), variables, _ => true);
        if (variables.GetValueOrDefault(CheckSettings.Variable) is { } check)
            JsonSerializer.Deserialize<CheckSettings>(check)!.ApplyTo(settings);
        SettingRules.Check(settings);
        return settings;
    }

    /// <summary>
    /// Reads only these settings or groups, whatever is wrong with the rest. A file that cannot be read is reported and
    /// left out.
    /// </summary>
    public static CastSettings LoadOnly(IReadOnlyList<string> keys, Action<string> report)
    {
        var file = FindFile();
        Dictionary<string, string?> inFile = [];
        try
        {
            if (file is not null)
                inFile = ReadFile(file);
        }
        catch (SetupException problem)
        {
            report(problem.Message);
        }

        return Bind(file, inFile, Variables(), key => keys.Any(wanted => SettingKeys.IsWithin(key, wanted)));
    }

    private static CastSettings Bind(
        string? file,
        Dictionary<string, string?> inFile,
        IReadOnlyDictionary<string, string?> variables,
        Func<string, bool> isWanted
    )
    {
        // Every setting has two parts or more, so a name without "__" belongs to some other program.
        var ours = variables
            .Where(variable =>
                variable.Key.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)
                && variable.Key.Contains("__", StringComparison.Ordinal)
            )
            .ToList();
        var given = ours.Where(HasValue).Select(variable => KeyOf(variable.Key)).ToList();
        List<(string Name, Dictionary<string, string?> Values)> sources =
        [
            (file ?? "", inFile.Where(pair => !ListSettings.IsReplaced(pair.Key, given)).ToDictionary()),
            ("The variable HEADLESS", new() { ["Browser:Headless"] = variables.GetValueOrDefault("HEADLESS") }),
            .. ours.Select(variable =>
                (
                    $"The variable {variable.Key}",
                    new Dictionary<string, string?> { [KeyOf(variable.Key)] = variable.Value }
                )
            ),
        ];

        var all = new ConfigurationBuilder();
        foreach (var (name, values) in sources)
        {
            var wanted = values.Where(pair => isWanted(pair.Key)).Select(Trimmed).ToList();
            SettingKeys.Check(new ConfigurationBuilder().AddInMemoryCollection(wanted).Build().GetChildren(), name);
            all.AddInMemoryCollection(wanted.Where(HasValue).Select(ListSettings.AsItem));
        }

        var settings = new CastSettings
        {
            Folder = file is null ? Environment.CurrentDirectory : Path.GetDirectoryName(file)!,
        };
        var configuration = all.Build();
        configuration.Bind(settings);

        // Several windows would cover each other, and a person can watch only one. Several checks share the cores already.
        var isCrowded =
            (!settings.Browser.Headless && settings.Browser.Grid is null)
            || variables.ContainsKey(CheckSettings.Variable);
        if (isCrowded && configuration["Run:Workers"] is null)
            settings.Run.Workers = 1;
        return settings;
    }

    // CI servers pass an unset parameter as an empty value.
    private static bool HasValue(KeyValuePair<string, string?> setting) => !string.IsNullOrWhiteSpace(setting.Value);

    // Under `dotnet test` the current folder is the build's output, somewhere below the project.
    private static string? FindFile() =>
        FoldersUpFrom(Environment.CurrentDirectory)
            .Concat(FoldersUpFrom(AppContext.BaseDirectory))
            .Select(folder => UserFile.Find(folder, FileName))
            .FirstOrDefault(File.Exists);

    private static Dictionary<string, string?> Variables()
    {
        var variables = Environment.GetEnvironmentVariables();
        return variables.Keys.Cast<string>().ToDictionary(name => name, name => (string?)variables[name]);
    }

    // A file of variables saved with CRLF leaves a carriage return on each value. Only a password may mean its spaces.
    private static KeyValuePair<string, string?> Trimmed(KeyValuePair<string, string?> pair) =>
        new(
            pair.Key,
            pair.Key.EndsWith(":Password", StringComparison.OrdinalIgnoreCase)
                ? pair.Value?.TrimEnd('\r')
                : pair.Value?.Trim()
        );

    private static string KeyOf(string variable) =>
        variable[Prefix.Length..].Replace("__", ":", StringComparison.Ordinal);

    private static Dictionary<string, string?> ReadFile(string file)
    {
        try
        {
            if (UserJson.Read(file) is not JsonObject json)
            {
                throw new SetupException(
                    $"{file} must hold a JSON object, such as {{ \"Player\": {{ \"Url\": \"…\" }} }}."
                );
            }

            json.Remove("$schema");
            UserJson.MakeWhole(json);
            KeepLoadsAsText(json, parent: null);
            using var stream = new MemoryStream(Encoding.UTF8.GetBytes(json.ToJsonString()));
            return new ConfigurationBuilder().AddJsonStream(stream).Build().AsEnumerable().ToDictionary();
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            throw new SetupException(error.Message, error);
        }
        catch (FormatException error)
        {
            throw new SetupException($"{file}: {error.Message}", error);
        }
    }

    // Settings are all text, and a load request must keep its numbers and its letter case.
    private static void KeepLoadsAsText(JsonNode? node, string? parent)
    {
        foreach (var item in node as JsonArray ?? [])
            KeepLoadsAsText(item, null);
        foreach (var (name, value) in (node as JsonObject)?.ToList() ?? [])
        {
            if (
                value is JsonObject or JsonArray
                && $"{parent}:{name}".Equals("Receiver:Load", StringComparison.OrdinalIgnoreCase)
            )
            {
                node![name] = value.ToJsonString();
            }
            else
            {
                KeepLoadsAsText(value, name);
            }
        }
    }

    private static IEnumerable<string> FoldersUpFrom(string start)
    {
        for (var folder = new DirectoryInfo(start); folder is not null; folder = folder.Parent)
            yield return folder.FullName;
    }
}
