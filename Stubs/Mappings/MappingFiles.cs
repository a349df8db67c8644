using Newtonsoft.Json;
using WireMock.Admin.Mappings;

namespace CastAcceptance.Stubs;

/// <summary>Reads WireMock's mapping files. WireMock's own loader takes only clean UTF-8, and merely logs a bad file.</summary>
internal static partial class MappingFiles
{
    private const string BodyFolder = "__files";

    // An ignored key would make a mapping match more than its author meant.
    private static readonly JsonSerializerSettings Strict = new()
    {
        MissingMemberHandling = MissingMemberHandling.Error,
        DateParseHandling = DateParseHandling.None,
    };

    public static IReadOnlyList<MappingModel> Read(string path)
    {
        var files = Directory.Exists(path) ? FilesIn(path) : [path];
        var read = files.SelectMany(ReadFile).ToList();
        var models = read.SelectMany(model => InEachState(model, read)).ToList();
        return models.Count > 0 ? models : throw new InvalidDataException($"{path} holds no WireMock mapping.");
    }

    /// <summary>Names the file in whatever WireMock or the conversion throws.</summary>
    public static T Explain<T>(string path, Func<T> use)
    {
        try
        {
            return use();
        }
        catch (Exception error)
        {
            throw new InvalidDataException($"{path} is not a usable WireMock mapping: {error.Message}", error);
        }
    }

    /// <summary>A mapping's key, in any letter case. The file as a whole keeps its case, because it holds bodies.</summary>
    public static JsonNode? Key(this JsonNode? node, string name) => (node as JsonObject)?[JsonPath.KeyIn(node, name)];

    private static IEnumerable<string> FilesIn(string folder) =>
        Directory
            .EnumerateFiles(
                folder,
                "*.json",
                new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive }
            )
            .Where(file => !Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar).Contains(BodyFolder))
            .Order(StringComparer.Ordinal);

    private static List<MappingModel> ReadFile(string path)
    {
        var root = UserJson.Read(path, ignoreCase: false);
        IEnumerable<JsonNode?> mappings = (root.Key("mappings") ?? root) is JsonArray list ? list : new[] { root };
        return Explain(path, () =>
        {
            JavaMapping.AllowOnly(root.Key("mappings") is null ? null : root, "", ["mappings", "meta", "$schema"]);
            return mappings.Select(mapping => ToModel(mapping, path)).ToList();
        });
    }

    private static IEnumerable<MappingModel> InEachState(MappingModel model, List<MappingModel> all) =>
        model.WhenStateIs != JavaMapping.AnyState
            ? [model]
            : all.Where(each => each.Scenario == model.Scenario)
                .Select(each => each.SetStateTo)
                .Append(null)
                .Distinct()
                .Select(state => new MappingModel
                {
                    Priority = model.Priority,
                    Scenario = model.Scenario,
                    WhenStateIs = state,
                    SetStateTo = model.SetStateTo,
                    Request = model.Request,
                    Response = model.Response,
                });

    private static MappingModel ToModel(JsonNode? mapping, string path)
    {
        if (mapping.Key("request") is not JsonObject || mapping.Key("response") is not JsonObject)
            throw new FormatException("Each mapping needs a \"request\" and a \"response\".");

        var json = JavaMapping.Recognises(mapping!) ? JavaMapping.Convert(mapping!) : mapping!;
        (json as JsonObject)?.Remove("$schema");
        UserJson.MakeWhole(json.Key("priority"));
        UserJson.MakeWhole(json.Key("response").Key("statusCode"));
        UserJson.MakeWhole(json.Key("response").Key("delay"));

        var model = JsonConvert.DeserializeObject<MappingModel>(json.ToJsonString(), Strict)!;

        model.Request.Methods = model.Request.Methods?.Select(MethodOf).ToArray();
        if (model.Response.StatusCode is string status && int.TryParse(status, out var code))
            model.Response.StatusCode = code;
        model.Request.Path = model.Request.Path is string plain ? plain.Trim() : model.Request.Path;
        model.Request.Url = model.Request.Url is string whole ? whole.Trim() : model.Request.Url;

        // A recording names WireMock's own address, and a hand-written mapping may name none.
        if (model.Request.Url is string url && HostlessUrl().Match(url) is { Success: true } hostless)
            model.Request.Url = "*://*" + hostless.Groups["path"].Value;
        if (model.Response.BodyAsFile is { } name && !name.Contains("{{"))
        {
            model.Response.BodyAsBytes = StubFiles.ReadFile(FindBody(name, path)).Bytes;
            model.Response.BodyAsFile = null;
        }

        return model;
    }

    private static string MethodOf(string written) =>
        written.Trim().ToUpperInvariant() is { Length: > 0 } method
        && method.All(each => char.IsAsciiLetter(each) || each == '-')
            ? method
            : throw new FormatException($"\"{written}\" is not an HTTP method.");

    private static string FindBody(string name, string mappingPath)
    {
        var folder = Path.GetDirectoryName(mappingPath)!;
        string[] relative = ["", BodyFolder, $"../{BodyFolder}", $"../../{BodyFolder}"];
        var places = relative.Select(place => Path.Combine(folder, place));
        return places.Select(place => UserFile.Find(place, name)).FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException(
                $"Its body file \"{name}\" is in none of: {string.Join(", ", places.Select(Path.GetFullPath))}."
            );
    }

    [GeneratedRegex(@"^(https?://localhost(:\d+)?)?(?<path>/.*)$")]
    private static partial Regex HostlessUrl();
}
