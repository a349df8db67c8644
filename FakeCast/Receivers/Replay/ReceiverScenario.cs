namespace CastAcceptance.FakeCast;

/// <summary>What a device sent to a receiver page, in the file format of chromecast-device-emulator. It never changes.</summary>
public sealed class ReceiverScenario
{
    internal ReceiverScenario(IReadOnlyList<ScenarioEntry> timeline, IReadOnlyList<RecordedReply>? replies)
    {
        Timeline = timeline;
        Replies = replies;
    }

    /// <summary>The frames, in order of time.</summary>
    internal IReadOnlyList<ScenarioEntry> Timeline { get; }

    /// <summary>Whether it also holds what the receiver answered, as our own recordings do.</summary>
    public bool HasReplies => Replies is not null;

    internal IReadOnlyList<RecordedReply>? Replies { get; }

    internal IEnumerable<string> Frames =>
        Timeline.Select(entry => entry.IpcMessage).Concat(Replies?.Select(reply => reply.IpcMessage) ?? []);

    /// <summary>Reads a file of up to 64 MB, in UTF-8 or marked Unicode, with or without the quotes that a browser's console adds.</summary>
    /// <exception cref="IOException">The file, or that of its secrets, cannot be read.</exception>
    /// <exception cref="InvalidDataException">It breaks the format. The message names the entry and the
    /// cause.</exception>
    public static ReceiverScenario Load(string path) =>
        ScenarioReader.Parse(UserFile.ReadText(path, ScenarioReader.MaxMegabytes), path);

    /// <summary>Reads the text of such a file.</summary>
    /// <exception cref="InvalidDataException">It breaks the format. The message names the entry and the
    /// cause.</exception>
    public static ReceiverScenario Parse(string json) => ScenarioReader.Parse(json, path: null);

    /// <summary>
    /// Writes the file, and its folder if need be. An earlier file is replaced only once the new one is whole.
    /// Tokens and other secrets go into NAME.secrets.json beside it, which only its owner can read.
    /// </summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">This user may not write it.</exception>
    public void Save(string path) => ScenarioWriter.Write(this, path, new(new Secrets()));

    internal ReceiverScenario Map(Func<string, string> change) =>
        new(
            [.. Timeline.Select(entry => entry with { IpcMessage = change(entry.IpcMessage) })],
            Replies?.Select(reply => reply with { IpcMessage = change(reply.IpcMessage) }).ToList()
        );
}
