using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>A recording of Google's receiver.</summary>
internal sealed partial class ReceiverTrace(string name)
{
    public const string Everyone = "*:*";

    private readonly string text = File.ReadAllText(Path.Combine(Folder, name + ".json"));

    public static IEnumerable<string> Names =>
        Directory.GetFiles(Folder, "*.json").Select(file => Path.GetFileNameWithoutExtension(file)).Order();

    public IEnumerable<JsonObject> Messages => CastJson.Parse(text).Objects("messages");

    /// <summary>A seed with which our shuffles come out as the recorded ones did.</summary>
    public int Seed { get; } =
        name switch
        {
            "queue-shuffle" => 19_067,
            "queue-repeat-all-and-shuffle" => 18,
            _ => 0,
        };

    private static string Folder => Repository.PathTo("Tests/FakeCast/Conformance/Traces");

    /// <summary>
    /// A clip's name gives its length. Slow ones were served 1.5 s late, and videos without a length cannot be played.
    /// </summary>
    public void DeclareClips(MediaCatalog catalog)
    {
        foreach (Match clip in ClipUrl().Matches(text))
        {
            var length = clip.Groups["seconds"];
            catalog.Declare(
                clip.Value,
                new MediaDeclaration
                {
                    Duration = length.Success
                        ? TimeSpan.FromSeconds(int.Parse(length.Value, CultureInfo.InvariantCulture))
                        : null,
                    IsBroken = !length.Success && !clip.Value.EndsWith(".png", StringComparison.Ordinal),
                    LoadTime = TimeSpan.FromMilliseconds(
                        clip.Value.Contains("slow", StringComparison.Ordinal) ? 1560 : 60
                    ),
                }
            );
        }
    }

    [GeneratedRegex("""http://media\.test/(?:(?<seconds>\d+)s-)?[^"]+""")]
    private static partial Regex ClipUrl();
}
