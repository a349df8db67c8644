namespace CastAcceptance.Assurance;

/// <summary>Asks the status API what is live. Only a clear "nothing" skips the check; any other surprise fails it.</summary>
internal sealed class LiveProgramme(
    AllSettings settings,
    Download download,
    PlayerUnderTest player,
    RunLog log,
    Waiter waiter
)
{
    public const string PageFact = "Live page";

    public const string Placeholder = "{id}";

    /// <summary>In a path, stands for every item of a list.</summary>
    public const string EachItem = "[*]";

    private const int MostProgrammes = 200;
    private const int LongestId = 2000;

    public async Task<string> FindPageAsync()
    {
        var status = settings.Assurance.Status;
        Check(status, player.Profile.Url, "Assurance");
        var address = status.Url is null
            ? status.Page
            : Fill(status.Page ?? player.Profile.Url, await QueryAsync(status));
        return log.Facts[PageFact] = player.UrlOf(address);
    }

    /// <summary>A template that is the id alone takes it as the page's address.</summary>
    public static string? Fill(string? template, string id) =>
        template?.Replace(
            Placeholder,
            template.Length == Placeholder.Length ? id : Uri.EscapeDataString(id),
            StringComparison.OrdinalIgnoreCase
        );

    /// <summary>What the API's answer says is live.</summary>
    /// <exception cref="InvalidDataException">There is no answer, or it does not say.</exception>
    public static IReadOnlyList<string> IdsIn((string Body, string? Problem) answer, StatusApiSettings status)
    {
        var asked = MediaUrl.Show(new(status.Url!));
        if (answer.Problem is { } problem)
            throw new InvalidDataException($"The status API cannot be reached: {asked}: {problem}.");
        try
        {
            return IdsIn(UserJson.Parse(answer.Body, "its answer", ignoreCase: false), status.Path!);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException(
                $"The status API did not say what is live: {error.Message.TrimEnd('.')}.\n  Asked: {asked}",
                error
            );
        }
    }

    /// <summary>The ids at the path. There are none if the answer says that nothing is live.</summary>
    /// <exception cref="InvalidDataException">The answer says neither.</exception>
    public static IReadOnlyList<string> IdsIn(JsonNode? answer, string path)
    {
        IEnumerable<JsonNode?> found = [answer];
        var mayBeAbsent = path.EndsWith('?');
        foreach (var name in JsonPath.Names(path.TrimEnd('?')))
            found = [.. found.Where(IsSomething).SelectMany(node => Children(node!, name, mayBeAbsent))];

        var values = found.Where(IsSomething).ToList();
        if (values.Exists(node => node is not JsonValue))
        {
            throw new InvalidDataException(
                $"{path} holds an object or a list, not an id. Correct Assurance:Status:Path, in which {EachItem} takes every item of a list"
            );
        }

        var ids = values.Select(node => $"{node}").Where(id => id.Trim() != "").Distinct().ToList();
        return ids.Count <= MostProgrammes && ids.TrueForAll(id => id.Length <= LongestId && !id.Any(char.IsControl))
            ? ids
            : throw new InvalidDataException(
                $"it names over {MostProgrammes} programmes, or one by an id that is not a line of at most {LongestId} characters"
            );
    }

    /// <param name="playerUrl">The page, unless they name another.</param>
    /// <param name="group">Where those settings are, for messages.</param>
    /// <exception cref="SetupException">They cannot work together.</exception>
    public static void Check(StatusApiSettings status, string? playerUrl, string group)
    {
        SettingRules.CheckUrl($"{group}:Status:Url", status.Url);
        var hasPlaceholder =
            (status.Page ?? playerUrl)?.Contains(Placeholder, StringComparison.OrdinalIgnoreCase) == true;
        var problem = status switch
        {
            { Url: not null, Path: null } =>
                $"{group}:Status:Url needs {group}:Status:Path, which says where its answer names the live programme.",
            { Url: null } when status.Path is not null || hasPlaceholder =>
                $"{group}:Status:Url is not set, so there is no status API to ask for the live programme.",
            { Path: { } path } when path.Contains(EachItem) && !hasPlaceholder =>
                $"{group}:Status:Path gives a list, so {group}:Status:Page must have {Placeholder} in it.",
            _ => null,
        };
        if (problem is not null)
            throw new SetupException(problem);
    }

    private static bool IsSomething(JsonNode? node) =>
        node is not (null or JsonArray { Count: 0 }) && node.GetValueKind() != JsonValueKind.False;

    private static IEnumerable<JsonNode?> Children(JsonNode parent, string name, bool mayBeAbsent)
    {
        if (name == "*" && parent is JsonArray items)
            return items;

        name = JsonPath.KeyIn(parent, name);
        var child = JsonPath.Child(parent, name);

        // A mistyped or renamed field would otherwise keep the check silent for good.
        if (child is not null || (parent as JsonObject)?.ContainsKey(name) == true || (mayBeAbsent && name != "*"))
            return Enumerable.Repeat(child, 1);
        var others = parent is JsonObject fields
            ? $", only {Words.List(fields.Select(field => field.Key).Take(10))}"
            : "";
        throw new InvalidDataException(
            $"it has no {(name == "*" ? "list" : $"\"{name}\"")}{others}. Correct Assurance:Status:Path, or end it with ? if the field is left out when nothing is live"
        );
    }

    private async Task<string> QueryAsync(StatusApiSettings status)
    {
        IReadOnlyList<string> ids = [];
        try
        {
            ids = IdsIn(await download.GetAsync(new(status.Url!), wanted: true), status);
        }
        catch (InvalidDataException error)
        {
            waiter.Fail(error.Message);
        }

        return ids is [var first, ..]
            ? first
            : throw waiter.Skip(
                $"Nothing is live: the status API names no programme in {status.Path}.",
                CauseKind.NothingLive
            );
    }
}
