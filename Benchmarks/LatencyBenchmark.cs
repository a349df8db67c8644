namespace CastAcceptance.Benchmarks;

/// <summary>How long a change on the device takes to reach the page's own listener.</summary>
internal static class LatencyBenchmark
{
    private const int Rounds = 400;

    // The page and this process read the same wall clock, so the page can note the moment of arrival itself.
    private const string Listen = """
        () => {
          window.heard = [];
          const session = cast.framework.CastContext.getInstance().getCurrentSession();
          session.addEventListener('volumechanged', () => heard.push(performance.timeOrigin + performance.now()));
        }
        """;

    public static async Task<bool> RunAsync()
    {
        await using var rig = await Rig.StartAsync(workers: 1);
        await using var scenario = await rig.BeginAsync();
        var tv = scenario.Network.AddDevice("TV");
        var page = await scenario.Viewer.Tabs.NewAsync();
        await page.Navigation.OpenAsync();
        await scenario.Viewer.StartCastingAsync(tv.Name);
        tv.Remote.Pause();
        Task<string?> CallAsync(string function) => scenario.Browser.Session.CallAsync(page.Tab.Top!, function);
        await CallAsync(Listen);

        var (sent, bare) = (new List<double>(), new List<double>());
        for (var round = 0; round < Rounds; round++)
        {
            sent.Add((DateTime.UtcNow - DateTime.UnixEpoch).TotalMilliseconds);
            tv.Remote.SetVolume(round % 2 == 0 ? 0.25 : 0.75);
            await scenario.Waiter.SettleAsync();

            // Lets the page draw the change, which would otherwise slow the bare call.
            await CallAsync("() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))");
            bare.Add(await Figures.MillisecondsOf(() => CallAsync("() => {}")));
        }

        var heard = System.Text.Json.JsonSerializer.Deserialize<double[]>(
            (await CallAsync("() => JSON.stringify(heard)"))!
        )!;
        if (heard.Length != Rounds)
            throw new InvalidOperationException($"The page heard {heard.Length} of {Rounds} changes.");
        return Figures.Ratio(
            "Device to page, against a round trip to the page",
            Figures.Median(heard.Zip(sent, (end, start) => end - start)),
            Figures.Median(bare),
            "ms",
            atMost: 2
        );
    }
}
