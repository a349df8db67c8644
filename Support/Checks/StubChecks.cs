using CastAcceptance.Stubs;

namespace CastAcceptance.Support;

/// <summary>What a page asks of its APIs.</summary>
internal sealed class StubChecks(ScenarioStubs stubs, Waiter waiter)
{
    public Task ShouldHaveRequestAsync(StubbedUrl url, string name, string? bodyPart = null) =>
        waiter.CheckAsync(
            new Expectation<IReadOnlyList<StubRequest>>(
                $"No request reached {name}",
                bodyPart is null ? "At least one request" : $"A request whose body contains \"{bodyPart}\""
            )
            {
                Look = () => Task.FromResult(url.Requests),
                Holds = requests =>
                    requests.Any(request => request.Body.Contains(bodyPart ?? "", StringComparison.Ordinal)),
                Describe = _ =>
                    Words.Lines(
                        stubs
                            .Server.Requests.TakeLast(5)
                            .Select(request => request.ToString())
                            .DefaultIfEmpty("no request to any stub")
                    ),
                Advise = requests =>
                    requests.Count == 0
                        ? "Only requests to a stubbed host are seen, so stub the URL before the page asks for it."
                        : null,
            }
        );
}
