using System.Text.Json;
using System.Text.Json.Nodes;
using CastAcceptance.Stubs;

namespace CastAcceptance.Assurance;

/// <summary>
/// Asks the status API what is live. Only a clear "nothing" skips the check; any other surprise fails it.
/// </summary>
internal sealed class LiveProgramme(
    CastSettings settings,
    Download download,
    PlayerUnderTest player,
    RunLog log,
    Waiter waiter,
    ScenarioSkip skip
)
{
    public const string PageFact = "Live page";

    private const string Placeholder = "{id}";

    public async Task<string> FindPageAsync()
    {
        var status = settings.Assurance.Status;
        Check(status);
        var address = status.Url is null ? status.Page : await AskAsync(status);
        return log.Facts[PageFact] = player.UrlOf(address);
    }

    /// <summary>The id at the path, or null if the answer says that nothing is live.</summary>
    /// <exception cref="InvalidDataException">The answer says neither.</exception>
    public static string? IdIn(JsonNode? answer, string path)
    {
        foreach (var name in JsonPath.Names(path.TrimEnd('?')))
        {
            if (answer is null or JsonArray { Count: 0 } || answer.GetValueKind() == JsonValueKind.False)
                return null;
            var child = JsonPath.Child(answer, name);

            // A mistyped or renamed field would otherwise keep the check silent for good.
            if (child is null && (answer as JsonObject)?.ContainsKey(name) != true && !path.EndsWith('?'))
            {
                var found = answer is JsonObject fields
                    ? $", only {Words.List(fields.Select(field => field.Key).Take(10))}"
                    : "";
                throw new InvalidDataException(
                    $"it has no \"{name}\"{found}. Correct Assurance:Status:Path, or end it with ? if the field is "
                        + $"left out when nothing is live"
                );
            }

            answer = child;
        }

        return answer switch
        {
            null or JsonArray { Count: 0 } => null,
            JsonValue value => value.GetValueKind() == JsonValueKind.False
            || string.IsNullOrWhiteSpace(value.ToString())
                ? null
                : value.ToString(),
            _ => throw new InvalidDataException(
                $"{path} holds an object or a list, not an id. Correct Assurance:Status:Path"
            ),
        };
    }

    private static void Check(StatusApiSettings status)
    {
        SettingRules.CheckUrl("Assurance:Status:Url", status.Url);
        if (status is { Url: not null, Path: null })
        {
            throw new SetupException(
                "Assurance:Status:Url needs Assurance:Status:Path, which says where its answer names the live "
                    + "programme."
            );
        }

        if (
            status.Url is null
            && (
                status.Path is not null
                || status.Page?.Contains(Placeholder, StringComparison.OrdinalIgnoreCase) == true
            )
        )
        {
            throw new SetupException(
                "Assurance:Status:Url is not set, so there is no status API to ask for the live programme."
            );
        }
    }

    private async Task<string?> AskAsync(StatusApiSettings status)
    {
        var (body, problem) = await download.GetAsync(new(status.Url!), wanted: true);
        if (problem is not null)
            Fail($"The status API cannot be reached: {problem}.");

        string? id = null;
        try
        {
            id = IdIn(UserJson.Parse(body, "its answer"), status.Path!);
        }
        catch (InvalidDataException error)
        {
            Fail($"The status API did not say what is live: {error.Message.TrimEnd('.')}.");
        }

        if (id is null)
            throw skip($"Nothing is live: the status API names no programme in {status.Path}.", CauseKind.NothingLive);

        // A template that is the id alone takes it as the page's address.
        return status.Page?.Replace(
            Placeholder,
            status.Page.Length == Placeholder.Length ? id : Uri.EscapeDataString(id),
            StringComparison.OrdinalIgnoreCase
        );

        void Fail(string headline) => waiter.Fail($"{headline}\n  Asked: {status.Url}");
    }
}
