using CastAcceptance.Stubs;

namespace CastAcceptance.Support;

internal static class StubChecks
{
    public static Task ShouldHaveRequestAsync(this CastScenario scenario, StubbedUrl url, string name, string? bodyPart = null) => scenario.Waiter.CheckAsync(
        new Expectation<IReadOnlyList<StubRequest>>($"No request reached {name}", bodyPart is null ? "At least one request" : $"A request whose body contains \"{bodyPart}\"")
        {
            Look = () => Task.FromResult(url.Requests),
            Holds = requests => requests.Any(request => request.Body.Contains(bodyPart ?? "", StringComparison.Ordinal)),
            Describe = _ => string.Join("\n             ", scenario.Stubs.Requests.TakeLast(5).Select(request => request.ToString()).DefaultIfEmpty("no request to any stub")),
            Advise = requests => requests.Count == 0 ? "Only requests to a stubbed host are seen, so stub the URL before the page asks for it." : null,
        });
}
