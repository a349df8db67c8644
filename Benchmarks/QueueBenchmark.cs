using CastAcceptance.FakeCast;

namespace CastAcceptance.Benchmarks;

/// <summary>Queue operations at 10,000 items against 1,000. Linear growth is a ratio of 10.</summary>
internal static class QueueBenchmark
{
    private const int Rounds = 21;
    private static readonly CastMedia Item = new("https://media.test/item.mp4", "Item");

    public static async Task<bool> RunAsync()
    {
        var samples = new List<(int Size, string Operation, double Milliseconds)>();
        for (var round = -5; round < Rounds; round++)
        {
            foreach (var size in new[] { 1_000, 10_000 })
            {
                var times = await MeasureAsync(size);
                if (round >= 0) samples.AddRange(times.Select(time => (size, time.Key, time.Value)));
            }
        }

        return samples.GroupBy(sample => sample.Operation).Select(operation =>
        {
            double At(int size) => Figures.Median(operation.Where(sample => sample.Size == size).Select(sample => sample.Milliseconds));
            return Figures.Ratio(operation.Key, At(10_000), At(1_000), "ms", atMost: 10);
        }).ToList().TrueForAll(met => met);
    }

    private static async Task<Dictionary<string, double>> MeasureAsync(int size)
    {
        using var network = new CastNetwork();
        network.Media.Declare(Item.ContentId, TimeSpan.FromMinutes(1));
        using var phone = new FakePhone(network.AddDevice("TV"));
        await phone.LaunchAsync();

        var times = new Dictionary<string, double>();
        foreach (var (name, operation) in new (string, Func<Task>)[]
        {
            ("Load", () => phone.LoadQueueAsync(Enumerable.Repeat(Item, size - 1))),
            ("Insert", () => phone.InsertAsync(Item, beforeItemId: size / 2)),
            ("Move", () => phone.MoveAsync(size - 2, beforeItemId: 3)),
            ("Jump", () => phone.JumpToAsync(size - 5)),
            ("Remove", () => phone.RemoveAsync(size / 2)),
            ("Shuffle", () => phone.CommandAsync("QUEUE_SHUFFLE")),
        })
        {
            // A collection that earlier work made due would otherwise land on this operation.
            GC.Collect();
            times[name] = await Figures.MillisecondsOf(operation);
        }

        return times;
    }
}
