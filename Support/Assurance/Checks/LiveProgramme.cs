using System.Text.Json;
using System.Text.Json.Nodes;
using CastAcceptance.Stubs;

namespace CastAcceptance.Support;

/// <summary>Asks the status API what is live. Only a clear "nothing" skips the check; any other surprise fails it.</summary>
internal static class LiveProgramme
{
    public const string NothingIsLive = "Nothing is live";
    public const string PageFact = "Live page";

    private const string Placeholder = "{id}";

    public static async Task OpenLiveProgrammeAsync(this PlayerPage page)
    {
        // Giving up early on a quiet page saves a developer's time, but here it could wake someone for nothing.
        var scenario = page.Scenario;
        scenario.Traits = (scenario.Run.Traits ?? new()) with { Startup = TimeSpan.FromSeconds(scenario.Run.Settings.Waiting.ActionSeconds) };
        SuiteGate.Fit(scenario);
        await page.OpenAsync(await FindPageAsync(scenario));
    }

    public static async Task<string> FindPageAsync(CastScenario scenario)
    {
        var status = scenario.Run.Settings.Assurance.Status;
        Check(status);
        var address = status.Url is null ? status.Page : await AskAsync(scenario, status);
        return scenario.Run.Facts[PageFact] = scenario.UrlOf(address);
    }

    /// <summary>The id at the path, or null if the answer says that nothing is live.</summary>
    /// <exception cref="InvalidDataException">The answer says neither.</exception>
    public static string? IdIn(JsonNode? answer, string path)
    {
        foreach (var name in JsonPath.Names(path.TrimEnd('?')))
        {
            if (answer is null or JsonArray { Count: 0 } || answer.GetValueKind() == JsonValueKind.False) return null;
            var child = JsonPath.Child(answer, name);

            // A mistyped or renamed field would otherwise keep the check silent for good.
            if (child is null && (answer as JsonObject)?.ContainsKey(name) != true && !path.EndsWith('?'))
            {
                var found = answer is JsonObject fields ? $", only {Words.List(fields.Select(field => field.Key).Take(10))}" : "";
                throw new InvalidDataException($"it has no \"{name}\"{found}. Correct Assurance:Status:Path, or end it with ? if the field is left out when nothing is live");
            }

            answer = child;
        }

        return answer switch
        {
            null or JsonArray { Count: 0 } => null,
            JsonValue value => value.GetValueKind() == JsonValueKind.False || string.IsNullOrWhiteSpace(value.ToString()) ? null : value.ToString(),
            _ => throw new InvalidDataException($"{path} holds an object or a list, not an id. Correct Assurance:Status:Path"),
        };
    }

    private static void Check(StatusApiSettings status)
    {
        SettingRules.CheckUrl("Assurance:Status:Url", status.Url);
        if (status is { Url: not null, Path: null }) throw new SetupException("Assurance:Status:Url needs Assurance:Status:Path, which says where its answer names the live programme.");
        if (status.Url is null && (status.Path is not null || status.Page?.Contains(Placeholder, StringComparison.OrdinalIgnoreCase) == true))
        {
            throw new SetupException("Assurance:Status:Url is not set, so there is no status API to ask for the live programme.");
        }
    }

    private static async Task<string?> AskAsync(CastScenario scenario, StatusApiSettings status)
    {
        var (body, problem) = await Download.GetAsync(scenario, new(status.Url!), wanted: true);
        if (problem is not null) Fail($"The status API cannot be reached: {problem}.");

        string? id = null;
        try
        {
            id = IdIn(UserJson.Parse(body, "its answer"), status.Path!);
        }
        catch (InvalidDataException error)
        {
            Fail($"The status API did not say what is live: {error.Message.TrimEnd('.')}.");
        }

        if (id is null) throw scenario.Skip($"{NothingIsLive}: the status API names no programme in {status.Path}.");

        // A template that is the id alone takes it as the page's address.
        return status.Page?.Replace(Placeholder, status.Page.Length == Placeholder.Length ? id : Uri.EscapeDataString(id), StringComparison.OrdinalIgnoreCase);

        void Fail(string headline) => Waiter.Fail(scenario.Run.Secrets.Hide($"{headline}\n  Asked: {status.Url}"));
    }
}
