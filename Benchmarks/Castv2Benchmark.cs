using CastAcceptance.FakeCast;

namespace CastAcceptance.Benchmarks;

/// <summary>
/// Many native senders at once, then one command's round trip against a bare TLS echo. The senders share the process.
/// </summary>
internal static class Castv2Benchmark
{
    private const int Devices = 50;
    private const int SendersEach = 4;
    private const int CommandsEach = 250;
    private const int FirstRequestId = 1_000_000;
    private const int Rounds = 40;
    private const int TripsInARound = 500;

    public static async Task<bool> RunAsync()
    {
        using var network = new CastNetwork(new() { Clock = TimeProvider.System, StrictMedia = false });
        var ports = Enumerable
            .Range(0, Devices + 1)
            .Select(number => CastPort.Open(network.AddDevice($"TV {number}")))
            .ToList();
        var senders = (await Task.WhenAll(ports.Skip(1).Select(port => JoinAsync(port, SendersEach))))
            .SelectMany(group => group)
            .ToList();

        var heard = (
            await Task.WhenAll(senders.Select((sender, index) => CountAnswersAsync(sender, index % SendersEach)))
        ).Sum();
        var lost = (senders.Count * SendersEach * CommandsEach) - heard;
        var (command, echo) = await TimeRoundTripsAsync((await JoinAsync(ports[0], 1))[0]);
        var megabytes = Process.GetCurrentProcess().PeakWorkingSet64 / 1e6;

        Console.WriteLine(
            $"{senders.Count} senders on {Devices} devices: "
                + $"{senders.Count * CommandsEach} commands, {heard} statuses heard, {lost} lost (target 0)"
        );
        Console.WriteLine($"Peak memory: {megabytes:0} MB (target under 300)");
        Console.WriteLine(
            $"Median round trip: {command:0.0} us, against {echo:0.0} us for a TLS echo: "
                + $"{command / echo:0.00}x (target 2 or less)"
        );
        ports.ForEach(port => port.Dispose());
        return lost == 0 && megabytes < 300 && command / echo <= 2;
    }

    private static async Task<List<Sender>> JoinAsync(CastPort port, int count)
    {
        using (var phone = new FakePhone(port.Device))
        {
            await phone.LaunchAsync();
            await phone.LoadAsync(new("https://media.test/film.mp4", "Film") { Autoplay = false });
        }

        var app = port.Device.State.App!.SessionId;
        var senders = new List<Sender>();
        while (senders.Count < count)
        {
            var client = await Castv2Client.ConnectAsync(port.EndPoint);
            await client.OpenAsync(app);

            // The answer shows that the device has let this sender in.
            await client.SendAsync(
                new(Castv2Client.SourceId, app, CastNamespaces.Media, """{"type":"GET_STATUS","requestId":1}""")
            );
            await client.ReceiveAsync(default);
            senders.Add(new(client, app));
        }

        return senders;
    }

    /// <summary>Counts the statuses that arrive in order for this sender's commands, and for its neighbours'.</summary>
    private static async Task<int> CountAnswersAsync(Sender sender, int seat)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        var heard = new int[SendersEach];
        Task SendNextAsync() =>
            sender.Client.SendAsync(sender.Pause(FirstRequestId + (heard[seat] * SendersEach) + seat));
        try
        {
            await SendNextAsync();
            while (heard.Sum() < SendersEach * CommandsEach)
            {
                var answer = CastJson.Parse((await sender.Client.ReceiveAsync(patience.Token)).Payload);
                if (
                    answer.Text("type") != "MEDIA_STATUS"
                    || answer.Integer("requestId") is not (>= FirstRequestId and var id)
                )
                {
                    continue;
                }

                var (turn, from) = Math.DivRem(id - FirstRequestId, SendersEach);
                if (turn == heard[from] && ++heard[from] < CommandsEach && from == seat)
                    await SendNextAsync();
            }
        }
        catch (Exception exception) when (exception is OperationCanceledException or IOException)
        {
            Console.Error.WriteLine($"A sender gave up: {exception.Message}");
        }

        return heard.Sum();
    }

    private static async Task<(double Command, double Echo)> TimeRoundTripsAsync(Sender sender)
    {
        using var echo = new TlsEcho();
        await using var bare = await Castv2Client.ConnectAsync(echo.EndPoint);
        var frame = Frames.Encode(sender.Pause(FirstRequestId))!;
        List<double> commands = [],
            echoes = [];

        // They take turns, so that both meet the same load. The first half only warms up.
        for (var round = 0; round < 2 * Rounds; round++)
        {
            await TimeAsync(sender.Client, frame, round < Rounds ? [] : commands);
            await TimeAsync(bare, frame, round < Rounds ? [] : echoes);
        }

        return (commands.Order().ElementAt(commands.Count / 2), echoes.Order().ElementAt(echoes.Count / 2));
    }

    private static async Task TimeAsync(Castv2Client client, byte[] frame, List<double> microseconds)
    {
        for (var trip = 0; trip < TripsInARound; trip++)
        {
            var start = Stopwatch.GetTimestamp();
            await client.Stream.WriteAsync(frame);
            CastMessage answer;
            do answer = await client.ReceiveAsync(default);
            while (answer.Namespace != CastNamespaces.Media);
            microseconds.Add(Stopwatch.GetElapsedTime(start).TotalMicroseconds);
        }
    }

    private sealed record Sender(Castv2Client Client, string App)
    {
        public CastMessage Pause(int requestId) =>
            new(
                Castv2Client.SourceId,
                App,
                CastNamespaces.Media,
                $$"""{"type":"PAUSE","mediaSessionId":1,"requestId":{{requestId}}}"""
            );
    }
}
