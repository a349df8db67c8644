namespace CastAcceptance.FakeCast;

internal static class ScenarioWriter
{
    /// <summary>Holds all that we add to the format. The emulator lets extra keys pass.</summary>
    public const string OurKey = "fakecast";
    public const string SecretsKey = "secrets";

    /// <summary>Version 2 may have placeholders for secrets. A file without any is written as version 1.</summary>
    public const int NewestVersion = 2;

    public static void Write(ReceiverScenario scenario, string path, RecordingSecrets secrets)
    {
        scenario = secrets.TakeOut(scenario);
        var file = new Dictionary<string, object>
        {
            ["timeline"] = scenario.Timeline.Select(entry => new
            {
                time = (long)entry.Time.TotalMilliseconds,
                ipcMessage = entry.IpcMessage,
            }),
        };
        var replies = scenario.Replies?.Select(reply => new
        {
            after = reply.After,
            time = (long)reply.Time.TotalMilliseconds,
            ipcMessage = reply.IpcMessage,
        });
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        if (secrets.ByPlaceholder is { Count: > 0 } taken)
        {
            Replace(RecordingSecrets.PathBeside(path), taken, PrivateFile.Create);
            file[OurKey] = new
            {
                version = NewestVersion,
                secrets = secrets.Id,
                replies,
            };
        }
        else if (replies is not null)
        {
            file[OurKey] = new { version = 1, replies };
        }

        Replace(path, file, File.Create);
    }

    private static void Replace(string path, object content, Func<string, FileStream> create)
    {
        var draft = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            using (var writer = new StreamWriter(create(draft)))
                writer.Write(JsonSerializer.Serialize(content, UserJson.Indented) + "\n");
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
