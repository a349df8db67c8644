namespace CastAcceptance.FakeCast;

/// <summary>Says where a receiver's replies differ from recorded ones, apart from times and ids.</summary>
internal sealed partial class ReplyComparison(IReadOnlyList<ScenarioEntry> timeline)
{
    public const int LongestQuote = 120;

    private readonly Secrets secrets = new();

    private readonly Lazy<HashSet<string>> sendersWords = new(() =>
        [
            .. timeline
                .Select(entry => IpcFrame.Parse(entry.IpcMessage))
                .Where(frame => frame?.Namespace != IpcFrame.SystemNamespace)
                .SelectMany(frame => Texts(CastJson.Parse(frame?.Data))),
        ]
    );

    /// <summary>Replies of one name are paired in order. The order between names is the page's own affair.</summary>
    public IReadOnlyList<string> Compare(IReadOnlyList<Reply> recorded, IReadOnlyList<Reply> actual)
    {
        var replies = recorded.Concat(actual).Select(reply => reply.Source.IpcMessage);
        foreach (var frame in timeline.Select(entry => entry.IpcMessage).Concat(replies))
            secrets.Learn(frame);
        var unpaired = actual
            .GroupBy(reply => reply.Name)
            .ToDictionary(group => group.Key, group => new Queue<Reply>(group));
        var found = new List<(Reply Reply, string What)>();
        foreach (var expected in recorded)
        {
            if (unpaired.TryGetValue(expected.Name, out var queue) && queue.TryDequeue(out var got))
                found.AddRange(Differences("", expected.Body, got.Body).Select(what => (expected, what)));
            else
                found.Add((expected, "recorded, but it did not come"));
        }

        foreach (var extra in unpaired.Values.SelectMany(queue => queue))
            found.Add((extra, $"not recorded, but got {Show("", extra.Body)}"));
        string Describe((Reply Reply, string What) each) =>
            $"{When(each.Reply.Source.After)}, {each.Reply.Name}: {each.What}";
        return [.. found.OrderBy(each => each.Reply.Source.After).Select(Describe).Select(Words.OneLine)];
    }

    private static IEnumerable<string> Texts(JsonNode? node) =>
        node switch
        {
            JsonObject fields => fields.SelectMany(field => Texts(field.Value)),
            JsonArray items => items.SelectMany(Texts),
            _ => node.AsText() is { } text ? [text] : [],
        };

    private static string Masked(JsonNode? value) =>
        Passing().Replace(((JsonNode?)value.AsNumber() ?? value)?.ToWire() ?? "null", "*");

    // A value is judged beside its key, and before it is cut short.
    private string Show(string path, JsonNode? value)
    {
        var key = path.Split('.')[^1].Split('[')[0].Replace(':', ' ');
        var field = secrets.Hide($"\"{key}\":{value?.ToWire() ?? "null"}");
        return Words.Cut(field.Split(':', 2)[^1], LongestQuote);
    }

    private string When(int after) =>
        timeline.ElementAtOrDefault(after - 1) is { } entry
            ? $"After entry {after} ({IpcFrame.Parse(entry.IpcMessage)?.Type ?? "a message"})"
            : "At the start";

    private IEnumerable<string> Differences(string path, JsonNode? recorded, JsonNode? got) =>
        (recorded, got) switch
        {
            (JsonObject before, JsonObject now) => before
                .Select(field => field.Key)
                .Union(now.Select(field => field.Key))
                .SelectMany(key => FieldDifferences(path.Length > 0 ? $"{path}.{key}" : key, key, before, now)),
            (JsonArray before, JsonArray now) when before.Count == now.Count => before.SelectMany(
                (item, index) => Differences($"{path}[{index}]", item, now[index])
            ),
            _ => Masked(recorded) == Masked(got)
                ? []
                : [$"{(path.Length > 0 ? path : "it")} was {Show(path, recorded)}, and is now {Show(path, got)}"],
        };

    private IEnumerable<string> FieldDifferences(string path, string key, JsonObject before, JsonObject now) =>
        !now.ContainsKey(key) ? [$"{path} was {Show(path, before[key])}, and is now missing"]
        : !before.ContainsKey(key) ? [$"{path} is new: {Show(path, now[key])}"]
        : Varies(key, before[key]) ? []
        : Differences(path, before[key], now[key]);

    // An id that names content, or that a sender gave, is not of the receiver's making. It must come back as it was.
    private bool Varies(string key, JsonNode? recorded) =>
        TimeKey().IsMatch(key)
        || (
            IdKey().IsMatch(key)
            && !ContentKey().IsMatch(key)
            && (key == "sessionId" || !sendersWords.Value.Contains(recorded.AsText() ?? "\0"))
        );

    [GeneratedRegex(
        "(^|_)(time|timestamp|date|at|ts|now|elapsed|uptime)(_?[mM]s)?$|[a-z](Time|Time[sS]tamp|Date|At)(Ms|Sec)?$|^liveSeekableRange$"
    )]
    private static partial Regex TimeKey();

    [GeneratedRegex("(^|_)(id|uuid|nonce)s?$|[a-z](Id|ID)s?$|^sequenceNumber$")]
    private static partial Regex IdKey();

    [GeneratedRegex("(content|track)_?ids?$", Words.AnyCase)]
    private static partial Regex ContentKey();

    // Wherever they stand: UUIDs, ISO dates, milliseconds since 1970, and the port of a test server.
    [GeneratedRegex(
        @"[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}|\d{4}-\d\d-\d\dT[\d:.]+|\b[12]\d{12}\b|(?<=//(localhost|127\.0\.0\.1):)\d+"
    )]
    private static partial Regex Passing();
}
