using CastAcceptance.Benchmarks;

// Each benchmark prints its figures, and returns whether it met its targets.
var benchmarks = new Dictionary<string, Func<Task<bool>>>(StringComparer.OrdinalIgnoreCase)
{
    ["scenario"] = ScenarioBenchmark.RunAsync,
    ["suite"] = SuiteBenchmark.RunAsync,
    ["pair"] = PairBenchmark.RunAsync,
    ["mirror"] = MirrorBenchmark.RunAsync,
    ["trace"] = TraceBenchmark.RunAsync,
    ["start"] = StartBenchmark.RunAsync,
    ["first"] = FirstResultBenchmark.RunAsync,
    ["install"] = InstallBenchmark.RunAsync,
    ["grid"] = GridBenchmark.RunAsync,
    ["latency"] = LatencyBenchmark.RunAsync,
    ["endurance"] = EnduranceBenchmark.RunAsync,
    ["flakiness"] = FlakinessBenchmark.RunAsync,
    ["queue"] = QueueBenchmark.RunAsync,
    ["checks"] = ChecksBenchmark.RunAsync,
    ["media"] = MediaBenchmark.RunAsync,
    ["castv2"] = Castv2Benchmark.RunAsync,
};

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (args is [EnduranceBenchmark.ChildArgument])
{
    await EnduranceBenchmark.RunChildAsync();
    return 0;
}

if (args is [var name] && benchmarks.TryGetValue(name, out var run))
    return await run() ? 0 : 1;

Console.Error.WriteLine($"Usage: dotnet run --project Benchmarks -- {string.Join('|', benchmarks.Keys)}");
return 2;
