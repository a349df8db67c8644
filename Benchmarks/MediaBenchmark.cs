using CastAcceptance.FakeCast;

namespace CastAcceptance.Benchmarks;

/// <summary>What checking a long HLS stream costs its server, and how the time grows with a playlist's length.</summary>
internal static class MediaBenchmark
{
    private const int SegmentSeconds = 2;
    private const int Rounds = 21;

    public static async Task<bool> RunAsync()
    {
        using Cdn film = new(TimeSpan.FromHours(2)),
            tenth = new(TimeSpan.FromHours(2.4)),
            day = new(TimeSpan.FromHours(24));
        await CheckAsync(film, "master");
        var (requests, megabytes) = (film.Requests, film.Bytes / 1e6);
        Console.WriteLine(
            $"Two hours in ten renditions, with a seek: {requests} requests (target under 20), {megabytes:0.00} MB (target under 2)"
        );

        var rounds = new List<(double Tenth, double Day)>();
        while (rounds.Count < 2 * Rounds)
        {
            // Ten short ones stand against a long one, so that both use as much memory.
            GC.Collect();
            var ten = await Figures.MillisecondsOf(async () =>
            {
                for (var count = 0; count < 10; count++)
                    await CheckAsync(tenth, "v0");
            });
            GC.Collect();
            rounds.Add((ten / 10, await Figures.MillisecondsOf(() => CheckAsync(day, "v0"))));
        }

        var isLinear = Figures.Ratio(
            "A day-long playlist",
            Figures.Median(rounds.Skip(Rounds).Select(round => round.Day)),
            Figures.Median(rounds.Skip(Rounds).Select(round => round.Tenth)),
            "ms",
            atMost: 12
        );
        return isLinear && requests < 20 && megabytes < 2;
    }

    private static async Task CheckAsync(Cdn cdn, string playlist)
    {
        using var network = new CastNetwork(new() { MediaHandler = cdn });
        using var phone = new FakePhone(network.AddDevice("TV"));
        await phone.LaunchAsync();
        await phone.LoadAsync(new($"https://media.test/{playlist}.m3u8"));
        network.Devices[0].Remote.Seek(TimeSpan.FromHours(1));
        await network.WaitUntilAsync(() => !network.Clock.HasPendingWork, TimeSpan.FromMinutes(1));
        if (network.Devices[0].State.PlayerState != PlayerState.Playing)
            throw new InvalidOperationException($"{network.Devices[0].State}");
    }

    /// <summary>Encrypted segments of 4 MB, with sound and subtitles apart. It counts the bytes that are read.</summary>
    private sealed class Cdn(TimeSpan length) : HttpMessageHandler
    {
        private const int SegmentBytes = 4 << 20;

        private readonly byte[] master = Encoding.ASCII.GetBytes(
            "#EXTM3U\n#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID=\"a\",URI=\"a.m3u8\"\n#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID=\"s\",URI=\"s.m3u8\"\n"
                + string.Concat(
                    Enumerable
                        .Range(0, 10)
                        .Select(rung =>
                            $"#EXT-X-STREAM-INF:BANDWIDTH={rung + 1}000000,CODECS=\"avc1.64001f,mp4a.40.2\",AUDIO=\"a\",SUBTITLES=\"s\"\nv{rung}.m3u8\n"
                        )
                )
        );

        private readonly byte[] playlist = Encoding.ASCII.GetBytes(
            $"#EXTM3U\n#EXT-X-TARGETDURATION:{SegmentSeconds}\n#EXT-X-KEY:METHOD=AES-128,URI=\"key\"\n"
                + string.Concat(
                    Enumerable
                        .Range(0, (int)length.TotalSeconds / SegmentSeconds)
                        .Select(number => $"#EXTINF:{SegmentSeconds}.000000,\nsegment-{number:000000}.ts\n")
                )
                + "#EXT-X-ENDLIST\n"
        );

        private readonly byte[] segment = EncryptedPackets();
        private long bytes;
        private int requests;

        public long Bytes => bytes;

        public int Requests => requests;

        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            var body = request.RequestUri!.AbsolutePath switch
            {
                "/master.m3u8" => master,
                "/key" => new byte[16],
                [.., '8'] => playlist,
                _ => segment,
            };
            Interlocked.Increment(ref requests);
            var content = new StreamContent(new Counted(body, this));
            return Task.FromResult(
                new HttpResponseMessage { Headers = { { "Access-Control-Allow-Origin", "*" } }, Content = content }
            );
        }

        private static byte[] EncryptedPackets()
        {
            using var aes = System.Security.Cryptography.Aes.Create();
            aes.Key = new byte[16];
            return aes.EncryptCbc(
                Enumerable.Range(0, SegmentBytes).Select(at => (byte)(at % 188 == 0 ? 0x47 : 0)).ToArray(),
                new byte[16]
            );
        }

        private sealed class Counted(byte[] body, Cdn cdn) : MemoryStream(body)
        {
            protected override void Dispose(bool disposing)
            {
                Interlocked.Add(ref cdn.bytes, CanRead ? Position : 0);
                base.Dispose(disposing);
            }
        }
    }
}
