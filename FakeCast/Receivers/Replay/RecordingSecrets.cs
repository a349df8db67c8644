namespace CastAcceptance.FakeCast;

/// <summary>
/// The secrets of one recording, which has a placeholder for each so that it can be shared. They are kept in a file
/// beside it.
/// </summary>
/// <param name="secrets">Finds them, and may know some already.</param>
internal sealed partial class RecordingSecrets(Secrets secrets)
{
    private readonly Dictionary<string, string> placeholders = [];

    /// <summary>Part of each placeholder, so that no other recording's file can fill them.</summary>
    public string Id { get; } = RandomNumberGenerator.GetString("abcdefghijklmnopqrstuvwxyz", 8);

    public IReadOnlyDictionary<string, string> ByPlaceholder =>
        placeholders.ToDictionary(each => each.Value, each => each.Key);

    public static string PathBeside(string recording) => $"{Path.ChangeExtension(recording, null)}.secrets.json";

    /// <summary>Puts the secrets back, as they were spelt.</summary>
    public static ReceiverScenario Restore(ReceiverScenario scenario, string id, string recording)
    {
        var path = PathBeside(recording);
        var remedy =
            $"Put its own file there. To replay it without its secrets, take the line \"{ScenarioWriter.SecretsKey}\" out of it.";
        if (!File.Exists(path))
            throw new FileNotFoundException($"{recording} keeps its secrets in {path}, which is missing. {remedy}");
        var kept = UserJson.Read(path) as JsonObject;
        string SecretOf(string placeholder) =>
            kept.Text(placeholder) ?? throw new InvalidDataException($"{path} lacks a secret of {recording}. {remedy}");
        string Fill(Match found) => found.Groups[1].Value == id ? SecretOf(found.Value) : found.Value;
        return scenario.Map(frame => Placeholder().Replace(frame, Fill));
    }

    /// <summary>A secret keeps its placeholder when the same session is saved again.</summary>
    public ReceiverScenario TakeOut(ReceiverScenario scenario)
    {
        // A reply may repeat a secret with nothing to tell it by.
        foreach (var frame in scenario.Frames)
            secrets.Learn(frame);
        return scenario.Map(frame => secrets.Replace(frame, PlaceholderOf));
    }

    [GeneratedRegex(@"\*\*\*secret-([a-z]+)-\d+\*\*\*")]
    private static partial Regex Placeholder();

    private string PlaceholderOf(string secret)
    {
        placeholders.TryAdd(secret, $"***secret-{Id}-{placeholders.Count + 1}***");
        return placeholders[secret];
    }
}
