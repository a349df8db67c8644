using CastAcceptance.FakeCast;

namespace CastAcceptance.Benchmarks;

/// <summary>Queue operations at 10,000 items against 1,000. Linear growth is a ratio of 10.</summary>
internal static class QueueBenchmark
{
    private const int Small = 1_000;
    private const int Large = 10_000;
    private const int WarmUps = 10;
    private const int Rounds = 31;

    private static readonly CastMedia Item = new("https://media.test/item.mp4", "Item");

    private static readonly (string Name, Func<FakePhone, int, Task> Run)[] Operations =
    [
        ("Load", (phone, size) => phone.LoadQueueAsync(Enumerable.Repeat(Item, size - 1))),
        ("Insert", (phone, size) => phone.InsertAsync(Item, beforeItemId: size / 2)),
        ("Move", (phone, size) => phone.MoveAsync(size - 2, beforeItemId: 3)),
        ("Jump", (phone, size) => phone.JumpToAsync(size - 5)),
        ("Remove", (phone, size) => phone.RemoveAsync(size / 2)),
        ("Shuffle", (phone, _) => phone.CommandAsync("QUEUE_SHUFFLE")),
    ];

    public static async Task<bool> RunAsync()
    {
        var rounds = new List<(double[] Small, double[] Large)>();
        while (rounds.Count < WarmUps + Rounds)
            rounds.Add((await MeasureAsync(Small), await MeasureAsync(Large)));
        rounds.RemoveRange(0, WarmUps);

        return Operations
            .Select(
                (operation, index) =>
                    Figures.Ratio(
                        operation.Name,
                        Figures.Median(rounds.Select(round => round.Large[index])),
                        Figures.Median(rounds.Select(round => round.Small[index])),
                        "ms",
                        atMost: Large / Small
                    )
            )
            .ToList()
            .TrueForAll(met => met);
    }

    // Ten small queues stand against one large one. A single small one would fit in memory that the process has used
    // before, and the ratio would then measure the system's page faults.
    private static async Task<double[]> MeasureAsync(int size)
    {
        using var network = new CastNetwork();
        network.Media.Declare(Item.ContentId, TimeSpan.FromMinutes(1));
        var phones = Enumerable
            .Range(0, Large / size)
            .Select(number => new FakePhone(network.AddDevice($"TV {number}")))
            .ToList();
        foreach (var phone in phones)
            await phone.LaunchAsync();

        var times = new List<double>();
        foreach (var (_, run) in Operations)
        {
            // A collection that earlier work made due would otherwise land on this operation.
            GC.Collect();
            times.Add(
                await Figures.MillisecondsOf(async () =>
                {
                    foreach (var phone in phones)
                        await run(phone, size);
                }) / phones.Count
            );
        }

        phones.ForEach(phone => phone.Dispose());
        return [.. times];
    }
}
