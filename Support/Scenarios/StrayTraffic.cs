namespace CastAcceptance.Support;

/// <summary>
/// What fails a scenario although no step asked about it: a request that no stub matched, or a call that the fake does
/// not support.
/// </summary>
internal sealed class StrayTraffic(ScenarioStubs stubs, DeviceList devices, Waiter waiter)
{
    public async Task<string?> FindAsync()
    {
        await waiter.SettleAsync();
        var unmatched = stubs.Server.Unmatched.Select(request =>
            $"No stub matches {request.Method} {request.Url.GetLeftPart(UriPartial.Path)}. "
            + $"Stub it, or correct the page's request."
        );
        var problems = devices.Network.Journal.Problems.Select(problem => $"{problem.From}: {problem.Payload}");
        var lines = unmatched.Concat(problems).Distinct().Take(10).ToList();
        return lines.Count == 0 ? null : string.Join('\n', lines);
    }
}
