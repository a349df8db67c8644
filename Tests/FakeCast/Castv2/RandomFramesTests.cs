using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>Runs alone, because it weighs the whole process.</summary>
[NonParallelizable]
internal sealed class RandomFramesTests : PortFixture
{
    private const int PeersInARound = 250;

    [Test]
    public async Task Random_and_truncated_frames_neither_stop_the_port_nor_stay_in_memory()
    {
        var good = await ConnectAsync();
        var app = await LaunchAsync(good);
        var random = new Random(20_240);

        var before = await WeighAfterRoundAsync(random, app);
        var after = await WeighAfterRoundAsync(random, app);

        await ShouldBeServedAsync(good);
        (after - before).Should().BeLessThan(2_000_000, "the second round sent about 8 MB, and none of it may be kept");
    }

    private static byte[] Damaged(Random random, string app)
    {
        var load = new CastMedia("https://media.test/film.mp4", "Film")
            .ToLoad()
            .With("type", "LOAD")
            .With("requestId", 1);
        var frame = Frames.Encode(new(Castv2Client.SourceId, app, CastNamespaces.Media, load.ToWire()))!;
        var noise = new byte[random.Next(Frames.MaxLength)];
        random.NextBytes(noise);
        byte[] Flipped() =>
            [.. frame.Select((value, index) => index >= 4 && random.Next(150) == 0 ? (byte)random.Next(128) : value)];
        return random.Next(4) switch
        {
            0 => noise,
            1 => Framed(noise),
            2 => Framed(noise, announced: Frames.MaxLength),
            _ => [.. Flipped(), .. Flipped(), .. Flipped(), .. frame[..random.Next(frame.Length)]],
        };
    }

    private async Task<long> WeighAfterRoundAsync(Random random, string app)
    {
        for (var peer = 0; peer < PeersInARound; peer++)
        {
            await using var client = await Castv2Client.ConnectAsync(Port.EndPoint, Patience);
            await client.OpenAsync(app);
            await SendAndEndAsync(client, Damaged(random, app));
            await ShouldBeHungUpOnAsync(client.Stream);
        }

        return GC.GetTotalMemory(forceFullCollection: true);
    }

    private static async Task SendAndEndAsync(Castv2Client client, byte[] bytes)
    {
        try
        {
            await client.Stream.WriteAsync(bytes);
            await client.Stream.ShutdownAsync();
        }
        catch (IOException)
        {
            // The device hung up before the end.
        }
    }
}
