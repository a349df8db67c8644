using System.Text;
using System.Text.Json.Nodes;
using CastAcceptance.Stubs;
using Microsoft.Extensions.Configuration;

namespace CastAcceptance.Support;

/// <summary>Reads castacceptance.json, then HEADLESS, then CAST_ variables. Each overrides the one before.</summary>
internal static class SettingsLoader
{
    public const string FileName = "castacceptance.json";
    private const string Prefix = "CAST_";

    public static CastSettings Load()
    {
        // Under `dotnet test` the current folder is the build's output, somewhere below the project.
        var file = FoldersUpFrom(Environment.CurrentDirectory).Concat(FoldersUpFrom(AppContext.BaseDirectory))
            .Select(folder => UserJson.Find(folder, FileName)).FirstOrDefault(File.Exists);
        var variables = Environment.GetEnvironmentVariables();
        return Load(file, variables.Keys.Cast<string>().ToDictionary(name => name, name => (string?)variables[name]));
    }

    public static CastSettings Load(string? file, IReadOnlyDictionary<string, string?> variables)
    {
        var settings = new CastSettings { Folder = file is null ? Environment.CurrentDirectory : Path.GetDirectoryName(file)! };
        var sources = new List<(string Name, Dictionary<string, string?> Values)>
        {
            (file ?? "", file is null ? [] : ReadFile(file)),
            ("The variable HEADLESS", new() { ["Browser:Headless"] = variables.GetValueOrDefault("HEADLESS") }),
        };

        // Every setting has two parts or more, so a name without "__" belongs to some other program.
        sources.AddRange(variables
            .Where(variable => variable.Key.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) && variable.Key.Contains("__", StringComparison.Ordinal))
            .Select(variable => ($"The variable {variable.Key}", new Dictionary<string, string?> { [KeyOf(variable.Key)] = variable.Value })));

        var all = new ConfigurationBuilder();
        foreach (var (name, values) in sources)
        {
            SettingKeys.Check(new ConfigurationBuilder().AddInMemoryCollection(values).Build().GetChildren(), name);

            // CI servers pass an unset parameter as an empty value.
            all.AddInMemoryCollection(values.Where(pair => !string.IsNullOrWhiteSpace(pair.Value)));
        }

        all.Build().Bind(settings);
        SettingRules.Check(settings);
        return settings;
    }

    private static string KeyOf(string variable) => variable[Prefix.Length..].Replace("__", ":", StringComparison.Ordinal);

    private static Dictionary<string, string?> ReadFile(string file)
    {
        try
        {
            if (UserJson.Read(file) is not JsonObject json) throw new SetupException($"{file} must hold a JSON object, such as {{ \"Player\": {{ \"Url\": \"…\" }} }}.");
            json.Remove("$schema");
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

    private static IEnumerable<string> FoldersUpFrom(string start)
    {
        for (var folder = new DirectoryInfo(start); folder is not null; folder = folder.Parent) yield return folder.FullName;
    }
}
