namespace CastAcceptance.Support;

/// <summary>The requests that a step names.</summary>
/// <param name="Name">As the step has it.</param>
internal sealed record WantedRequests(string Name, UrlPattern Pattern);

/// <summary>What a page or a receiver asks of its APIs, whether a stub or a real server answers.</summary>
internal sealed class RequestChecks(ScenarioStubs stubs, SentRequests sent, Waiter waiter, Tolerance tolerance)
{
    private const int MostShown = 5;

    public Task ShouldHaveRequestAsync(WantedRequests api, string? bodyPart = null) =>
        ShouldAsync(
            api,
            bodyPart is null ? $"No request reached {api.Name}" : $"No request to {api.Name} had that in its body",
            bodyPart is null ? "At least one request" : $"A request whose body contains \"{bodyPart}\"",
            request => request.Body.Contains(bodyPart ?? "")
        );

    /// <summary>A header's value may be a secret, so those that were seen are not shown.</summary>
    public Task ShouldHaveHeaderAsync(WantedRequests api, string header, string valuePart) =>
        ShouldAsync(
            api,
            $"No request to {api.Name} had the header {header}{(valuePart.Length == 0 ? "" : " with that value")}",
            $"A request with the header {header}",
            request => request.Headers.GetValueOrDefault(header)?.Contains(valuePart) == true,
            request => $"{request}, with the headers {string.Join(", ", request.Headers.Keys)}"
        );

    public Task ShouldAnswerAsync(WantedRequests api, int status) =>
        ShouldAsync(api, $"No request to {api.Name} was answered with {status}", $"The status {status}", request =>
            request.Status == status
        );

    public Task ShouldHaveFieldAsync(WantedRequests api, string path, string text) =>
        ShouldHaveFieldAsync(api, path, $"\"{text}\"", value =>
            value == text || (NumberIn(value) is { } number && number == NumberIn(text))
        );

    public Task ShouldHaveNumberAsync(WantedRequests api, string path, double wanted, double slack) =>
        ShouldHaveFieldAsync(api, path, FormattableString.Invariant($"within {slack} of {wanted}"), value =>
            NumberIn(value) is { } number && Math.Round(Math.Abs(number - wanted), 9) <= slack
        );

    /// <param name="perSecond">How many of the field's units make a second.</param>
    public Task ShouldHavePositionAsync(WantedRequests api, string path, TimeSpan wanted, int perSecond)
    {
        var isNear = tolerance.Near(wanted);
        return ShouldHaveFieldAsync(
            api,
            path,
            $"near {Words.Number(wanted.TotalSeconds * perSecond)}, which is {Words.Time(wanted)}",
            value =>
                NumberIn(value) / perSecond is >= 0 and < int.MaxValue and var seconds
                && isNear(TimeSpan.FromSeconds(seconds))
        );
    }

    private static double? NumberIn(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    // The other fields' values may be secrets. Where the field is missing, their names show a mistyped one.
    private Task ShouldHaveFieldAsync(WantedRequests api, string path, string wanted, Predicate<string> isRight) =>
        ShouldAsync(
            api,
            $"No request to {api.Name} had that in the field \"{path}\"",
            $"A JSON body whose \"{path}\" is {wanted}",
            request => JsonPath.Text(JsonIn(request), path) is { } value && isRight(value),
            request =>
                $"{request}, "
                + JsonIn(request) switch
                {
                    null => "whose body is no JSON",
                    var json when JsonPath.Find(json, path) is JsonValue value =>
                        $"with \"{path}\": {value.ToJsonString(UserJson.Readable)}",
                    JsonObject fields =>
                        $"with no value there, and the fields {Words.List(fields.Select(each => each.Key))}",
                    _ => "with no value there",
                }
        );

    private static JsonNode? JsonIn(StubRequest request)
    {
        try
        {
            return JsonNode.Parse(request.Body, documentOptions: new() { AllowDuplicateProperties = false });
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task ShouldAsync(
        WantedRequests api,
        string failure,
        string expected,
        Func<StubRequest, bool> matches,
        Func<StubRequest, string>? describe = null
    )
    {
        bool IsWanted(StubRequest request) => api.Pattern.Matches(request.Method, request.Url);
        bool IsStubbed() => stubs.Server.Requests.Where(IsWanted).Any(matches);
        bool IsSent(params StubOutcome[] outcomes) =>
            sent.All.Where(request => outcomes.Contains(request.Outcome) && IsWanted(request)).Any(matches);
        var expectation = new Expectation<bool>(failure, expected)
        {
            Look = () => Task.FromResult(IsStubbed() || IsSent(StubOutcome.Answered, StubOutcome.Waiting)),
            Holds = isThere => isThere,
            Describe = _ =>
            {
                List<StubRequest> all = [.. sent.All, .. stubs.Server.Requests];
                return all.FindAll(IsWanted) is [_, ..] near
                    ? Words.Lines(near.TakeLast(MostShown).Select(describe ?? (request => $"{request}")))
                    : Words.Lines(
                        all.OrderBy(request => request.Url.Host == api.Pattern.Host)
                            .ThenBy(request => api.Pattern.Methods?.Contains(request.Method) == true)
                            .TakeLast(MostShown)
                            .Select(request => $"{request}")
                            .DefaultIfEmpty("no request")
                    );
            },
        };
        await waiter.CheckAsync(expectation);

        // A request that is on its way may yet find no server. Of one from a closing page, the browser tells no more.
        await waiter.HappensSoonAsync(() =>
            IsStubbed() || IsSent(StubOutcome.Answered) || !IsSent(StubOutcome.Waiting)
        );
        await waiter.CheckAsync(expectation);
    }
}
