namespace CastAcceptance.FakeCast;

/// <summary>A new file for one session, which may be saved again and again as it grows.</summary>
internal sealed class RecordingFile(string path, RecordingSecrets secrets)
{
    public string Path => path;

    /// <summary>Takes the first of NAME, NAME-2, NAME-3 and so on that no earlier recording has.</summary>
    public static RecordingFile Create(string wanted, Secrets secrets)
    {
        var (stem, extension) = (System.IO.Path.ChangeExtension(wanted, null), System.IO.Path.GetExtension(wanted));
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(wanted)!);
        for (var number = 1; ; number++)
        {
            var path = number == 1 ? wanted : $"{stem}-{number}{extension}";
            if (!File.Exists(RecordingSecrets.PathBeside(path)) && TryCreate(path))
                return new(path, new(secrets));
        }
    }

    public void Save(ReceiverScenario scenario) => ScenarioWriter.Write(scenario, path, secrets);

    // In one step, since another session or process may want the same name.
    private static bool TryCreate(string path)
    {
        try
        {
            File.Open(path, FileMode.CreateNew).Dispose();
            return true;
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException && System.IO.Path.Exists(path))
        {
            return false;
        }
    }
}
