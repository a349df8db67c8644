namespace CastAcceptance.Support;

/// <summary>What a page asks of its APIs.</summary>
internal sealed class StubChecks(ScenarioStubs stubs, Waiter waiter)
{
    public Task ShouldHaveRequestAsync(StubbedUrl url, string name, string? bodyPart = null) =>
        ShouldAsync(
            url,
            bodyPart is null ? $"No request reached {name}" : $"No request to {name} had that in its body",
            bodyPart is null ? "At least one request" : $"A request whose body contains \"{bodyPart}\"",
            request => request.Body.Contains(bodyPart ?? "")
        );

    /// <summary>A header's value may be a secret, so those that were seen are not shown.</summary>
    public Task ShouldHaveHeaderAsync(StubbedUrl url, string name, string header, string valuePart) =>
        ShouldAsync(
            url,
            $"No request to {name} had the header {header}{(valuePart.Length == 0 ? "" : " with that value")}",
            $"A request with the header {header}",
            request => request.Headers.GetValueOrDefault(header)?.Contains(valuePart) == true,
            request => $"{request}, with the headers {string.Join(", ", request.Headers.Keys)}"
        );

    private Task<IReadOnlyList<StubRequest>> ShouldAsync(
        StubbedUrl url,
        string failure,
        string expected,
        Func<StubRequest, bool> matches,
        Func<StubRequest, string>? describe = null
    ) =>
        waiter.CheckAsync(
            new Expectation<IReadOnlyList<StubRequest>>(failure, expected)
            {
                Look = () => Task.FromResult(url.Requests),
                Holds = requests => requests.Any(matches),
                Describe = requests =>
                    Words.Lines(
                        (requests.Count > 0 ? requests : stubs.Server.Requests)
                            .TakeLast(5)
                            .Select(describe ?? (request => $"{request}"))
                            .DefaultIfEmpty("no request to any stub")
                    ),
                Advise = requests =>
                    requests.Count == 0
                        ? "Only requests to a stubbed host are seen, so stub the URL before the page asks for it."
                        : null,
            }
        );
}
