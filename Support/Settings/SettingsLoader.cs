using Microsoft.Extensions.Configuration;

namespace CastAcceptance.Support;

/// <summary>Reads castacceptance.json, HEADLESS, CAST_ variables and the command's options. Each overrides the one before.</summary>
/// <param name="File">Null if there is none.</param>
internal sealed record SettingsLoader(string? File, IReadOnlyDictionary<string, string?> Variables)
{
    public const string FileName = "castacceptance.json";
    private const string Prefix = "CAST_";

    /// <summary>By the key of each one's setting.</summary>
    public IReadOnlyDictionary<string, string?> Options { get; init; } = new Dictionary<string, string?>();

    /// <summary>Whether other runs share the cores already.</summary>
    public bool IsCrowded { get; init; }

    /// <param name="isInstalled">Whether the program lies outside any project, so that the folders above it mean nothing.</param>
    public static SettingsLoader OfThisProcess(bool isInstalled = false)
    {
        var variables = Environment.GetEnvironmentVariables();
        return new(
            FindFile(isInstalled),
            variables.Keys.Cast<string>().ToDictionary(name => name, name => (string?)variables[name])
        );
    }

    public T Load<T>()
        where T : CastSettings, new()
    {
        var settings = Bind<T>(UserFile.Require("", ReadFile), _ => true);
        settings.Check();
        return settings;
    }

    /// <summary>Reads only these settings or groups, whatever is wrong with the rest. A file that cannot be read is reported and left out.</summary>
    public T LoadOnly<T>(IReadOnlyList<string> keys, Action<string> report)
        where T : CastSettings, new()
    {
        Dictionary<string, string?> inFile = [];
        try
        {
            inFile = UserFile.Require("", ReadFile);
        }
        catch (SetupException problem)
        {
            report(problem.Message);
        }

        return Bind<T>(inFile, key => keys.Any(wanted => SettingKeys.IsWithin(key, wanted)));
    }

    private T Bind<T>(Dictionary<string, string?> inFile, Predicate<string> isWanted)
        where T : CastSettings, new()
    {
        // Every setting has two parts or more, so a name without "__" belongs to some other program.
        var ours = Variables
            .Where(each => each.Key.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) && each.Key.Contains("__"))
            .ToList();

        // A list that variables give replaces the file's, which would otherwise be merged in item by item.
        bool IsReplaced(string key) =>
            SettingKeys.ListAround(key, typeof(T)) is { } list
            && ours.Where(HasValue).Any(each => SettingKeys.IsWithin(KeyOf(each.Key), list));

        // The binder would ignore text where it expects a list, so the text becomes an item.
        static KeyValuePair<string, string?> AsItem(KeyValuePair<string, string?> pair) =>
            SettingKeys.ListAround(pair.Key, typeof(T)) == pair.Key ? new($"{pair.Key}:text", pair.Value) : pair;

        var all = new ConfigurationBuilder();
        void Add(string source, params IEnumerable<KeyValuePair<string, string?>> values)
        {
            var wanted = values.Where(pair => isWanted(pair.Key)).Select(Trimmed).ToList();
            var sections = new ConfigurationBuilder().AddInMemoryCollection(wanted).Build().GetChildren();
            SettingKeys.Check(sections, typeof(T), typeof(T), source);
            all.AddInMemoryCollection(wanted.Where(HasValue).Select(AsItem));
        }

        Add($"{File}: ", inFile.Where(pair => !IsReplaced(pair.Key)));
        var headless = Variables.GetValueOrDefault("HEADLESS");
        Add("The variable HEADLESS: ", KeyValuePair.Create("Browser:Headless", headless));
        foreach (var (name, value) in ours)
            Add($"The variable {name}: ", KeyValuePair.Create(KeyOf(name), value));
        Add("", Options);

        var settings = new T { Folder = Path.GetDirectoryName(File) ?? Environment.CurrentDirectory };
        var configuration = all.Build();
        configuration.Bind(settings);

        // Several windows would cover each other, and a person can watch only one.
        var wantsOneWorker = IsCrowded || settings.Browser is { Headless: false, Grid: null };
        if (wantsOneWorker && configuration["Run:Workers"] is null)
            return settings with { Run = settings.Run with { Workers = 1 } };
        return settings;
    }

    // CI servers pass an unset parameter as an empty value.
    private static bool HasValue(KeyValuePair<string, string?> setting) => !string.IsNullOrWhiteSpace(setting.Value);

    // Under `dotnet test` the current folder is the build's output, somewhere below the project.
    private static string? FindFile(bool isInstalled) =>
        FoldersUpFrom(Environment.CurrentDirectory)
            .Concat(isInstalled ? [] : FoldersUpFrom(AppContext.BaseDirectory))
            .Select(folder => UserFile.Find(folder, FileName))
            .FirstOrDefault(System.IO.File.Exists);

    // A file of variables saved with CRLF leaves a carriage return on each value. Only a password may mean its spaces.
    private static KeyValuePair<string, string?> Trimmed(KeyValuePair<string, string?> pair) =>
        pair.Key.EndsWith(":Password", StringComparison.OrdinalIgnoreCase)
            ? new(pair.Key, pair.Value?.TrimEnd('\r'))
            : new(pair.Key, pair.Value?.Trim());

    private static string KeyOf(string variable) => variable[Prefix.Length..].Replace("__", ":");

    private Dictionary<string, string?> ReadFile()
    {
        if (File is not { } file)
            return [];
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
            var isLoad = $"{parent}:{name}".Equals("Receiver:Load", StringComparison.OrdinalIgnoreCase);
            if (isLoad && value is JsonObject or JsonArray)
                node![name] = value.ToJsonString();
            else
                KeepLoadsAsText(value, name);
        }
    }

    private static IEnumerable<string> FoldersUpFrom(string start)
    {
        for (var folder = new DirectoryInfo(start); folder is not null; folder = folder.Parent)
            yield return folder.FullName;
    }
}
