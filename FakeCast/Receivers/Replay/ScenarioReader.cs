namespace CastAcceptance.FakeCast;

/// <summary>Reads scenario files. Like the emulator, it never looks inside a frame.</summary>
internal static partial class ScenarioReader
{
    public const int MaxMegabytes = 64;

    /// <summary>The path is null if the text did not come from a file.</summary>
    public static ReceiverScenario Parse(string text, string? path)
    {
        var source = path ?? "The scenario";
        if (ParseJson(text, source) is not JsonObject file || file["timeline"] is not JsonArray timeline)
        {
            throw new InvalidDataException(
                $$"""{{source}} has no "timeline" list. A scenario looks like {"timeline": [{"time": 0, "ipcMessage": "…"}]}."""
            );
        }

        // The emulator sets a timer for each entry, so time decides the order.
        var entries = timeline
            .Select((entry, index) => Entry(entry, Place(source, "timeline", index)))
            .OrderBy(entry => entry.Time);
        var ours = file[ScenarioWriter.OurKey];
        var scenario = new ReceiverScenario([.. entries], Replies(ours, source));
        if ((ours as JsonObject).Text(ScenarioWriter.SecretsKey) is not { } id)
            return scenario;
        if (path is null)
            throw new InvalidDataException($"{source} keeps its secrets in a file beside it. Read it with Load.");
        return RecordingSecrets.Restore(scenario, id, path);
    }

    // A console prints a string between quotes. Some versions escape what is inside, and some do not.
    private static JsonNode? ParseJson(string text, string source)
    {
        JsonNode? Json(string json) => UserJson.Parse(json, source);

        if (text.Trim() is not [('"' or '\'' or '`') and var first, .. var inner, var last] || first != last)
            return Json(text);

        try
        {
            return Json(inner);
        }
        catch (InvalidDataException) when (LooksEscaped().IsMatch(inner))
        {
            return Json(Escape().Replace(inner, Unescape));
        }
    }

    private static string Unescape(Match escape) =>
        escape.Value[1] switch
        {
            'n' => "\n",
            'r' => "\r",
            't' => "\t",
            'u' or 'x' when escape.Length > 2 => $"{(char)Convert.ToInt32(escape.Value[2..], 16)}",
            var itself => $"{itself}",
        };

    private static RecordedReply[]? Replies(JsonNode? ours, string source)
    {
        var section = ours as JsonObject;
        var version = section.Integer("version");
        if (ours is null || (version == 2 && section!["replies"] is null))
            return null;
        if (version is not (>= 1 and <= ScenarioWriter.NewestVersion) || section.Array("replies") is not { } replies)
        {
            throw new InvalidDataException(
                $"{source}: \"{ScenarioWriter.OurKey}\" must hold \"version\": "
                    + $"1 or {ScenarioWriter.NewestVersion} and a \"replies\" list. A later version needs a newer FakeCast."
            );
        }

        return [.. replies.Select((reply, index) => Reply(reply, Place(source, "replies", index)))];
    }

    private static RecordedReply Reply(JsonNode? node, string place)
    {
        var entry = Entry(node, place);
        var after = node!["after"].AsInteger() ?? throw Wrong(place, node, "after", "a whole number");
        return new(after, entry.Time, entry.IpcMessage);
    }

    private static ScenarioEntry Entry(JsonNode? node, string place)
    {
        if (node is not JsonObject entry)
        {
            throw new InvalidDataException(
                $"{place} must be an object with \"time\" and \"ipcMessage\", not {Quote(node)}."
            );
        }

        var time = entry.Integer("time")
            ?? throw Wrong(place, entry, "time", $"a whole number of milliseconds, up to {int.MaxValue}");
        var frame = entry.Text("ipcMessage") ?? throw Wrong(place, entry, "ipcMessage", "a string");
        return new(TimeSpan.FromMilliseconds(time), frame);
    }

    private static string Place(string source, string list, int index) =>
        $"{source}: entry {index + 1} ({list}[{index}])";

    private static InvalidDataException Wrong(string place, JsonNode entry, string key, string wanted) =>
        new(
            entry.AsObject().ContainsKey(key)
                ? $"{place}: \"{key}\" must be {wanted}, not {Quote(entry[key])}."
                : $"{place} has no \"{key}\"."
        );

    private static string Quote(JsonNode? value) =>
        value switch
        {
            JsonObject => "an object",
            JsonArray => "a list",
            _ => Words.Cut(value?.ToWire() ?? "null", ReplyComparison.LongestQuote),
        };

    [GeneratedRegex("""^\s*\{(\\[nrt]|\s)*\\|(?<!\\)\\\\["]""")]
    private static partial Regex LooksEscaped();

    [GeneratedRegex(@"\\(u[0-9A-Fa-f]{4}|x[0-9A-Fa-f]{2}|.)")]
    private static partial Regex Escape();
}
