using System.Text.Encodings.Web;
using System.Text.Json;

namespace CastAcceptance.FakeCast;

internal static class ScenarioWriter
{
    /// <summary>Holds all that we add to the format. The emulator lets extra keys pass.</summary>
    public const string OurKey = "fakecast";
    public const int Version = 1;

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Write(ReceiverScenario scenario, string path)
    {
        var file = new Dictionary<string, object>
        {
            ["timeline"] = scenario.Timeline.Select(entry => new
            {
                time = (long)entry.Time.TotalMilliseconds,
                ipcMessage = entry.IpcMessage,
            }),
        };
        if (
            scenario.Replies?.Select(reply => new
            {
                after = reply.After,
                time = (long)reply.Time.TotalMilliseconds,
                ipcMessage = reply.IpcMessage,
            }) is
            { } replies
        )
        {
            file[OurKey] = new { version = Version, replies };
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var draft = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            File.WriteAllText(draft, JsonSerializer.Serialize(file, Readable) + "\n");
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
