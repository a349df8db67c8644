namespace CastAcceptance.Tool;

/// <summary><c>fakecast replay FILE</c></summary>
internal static class ReplayCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "A scenario of chromecast-device-emulator, or a recording of fakecast serve --record.",
        };
        var command = new Command(
            "replay",
            "Play a recorded session to each receiver page that connects, until Ctrl+C."
        );
        command.Add(file);
        var port = command.AddPortFlag("--port", "The port. 0 takes any.", IpcFrame.UsualPort);
        var speed = command.AddFlag<double>("--speed", "How many times faster than recorded.");
        speed.DefaultValueFactory = _ => 1;
        speed.CustomParser = ParseSpeed;
        var skipLeadIn = command.AddFlag<bool>("--skip-lead-in", "Send the first frame at once.");
        var once = command.AddFlag<bool>(
            "--once",
            "End after one replay: with 1 if the replies differ from the recording, or the page left early."
        );
        var origins = command.AddOriginsFlag();
        command.SetAction(
            (arguments, stop) =>
            {
                var options = new ReplayServerOptions
                {
                    Port = arguments.GetValue(port) ?? 0,
                    Replay = new() { Speed = arguments.GetValue(speed), SkipLeadIn = arguments.GetValue(skipLeadIn) },
                    AllowedOrigins = arguments.GetValue(origins) ?? [],
                };
                return RunAsync(arguments.GetRequiredValue(file), options, arguments.GetValue(once), stop);
            }
        );
        return command;
    }

    private static double ParseSpeed(ArgumentResult result)
    {
        var text = result.Tokens[0].Value;
        var isNumber = double.TryParse(
            text.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var speed
        );
        if (isNumber && speed >= ReplayOptions.Slowest)
            return speed;
        var slowest = Words.Number(ReplayOptions.Slowest);
        result.AddError($"--speed takes a number from {slowest} up, such as 2.5, and not \"{text}\".");
        return 1;
    }

    private static async Task<int> RunAsync(string path, ReplayServerOptions options, bool once, CancellationToken stop)
    {
        var log = new TrafficLog();
        try
        {
            var scenario = ReceiverScenario.Load(path);
            await using var server = await ReplayServer.StartAsync(scenario, options with { Log = log.Add });
            Console.WriteLine($"Ready to replay {scenario.Timeline.Count} entries at {server.Url}");
            Console.WriteLine("Open your receiver page in a browser on this machine. Press Ctrl+C to stop.");
            _ = Task.Run(() => log.WriteToAsync(Console.Out, stop), CancellationToken.None);
            while (true)
            {
                var result = await server.NextResultAsync(stop);
                await Task.Run(() => Console.WriteLine(Report(scenario, result, log)), stop).WaitAsync(stop);
                if (once)
                    return result.Differences.Count == 0 && result.Sent == scenario.Timeline.Count ? 0 : 1;
            }
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return once ? 1 : 0;
        }
        catch (Exception error)
            when (error is IOException or InvalidDataException or UnauthorizedAccessException or ArgumentException)
        {
            await Console.Error.WriteLineAsync(log.Show(error.Message));
            return 1;
        }
    }

    private static string Report(ReceiverScenario scenario, ReplayResult result, TrafficLog log)
    {
        var verdict =
            !scenario.HasReplies ? ""
            : result.Differences.Count == 0 ? " The replies match the recording."
            : " The replies differ from the recording:";
        string[] lines =
        [
            $"Replayed {result.Sent} of {scenario.Timeline.Count} entries.{verdict}",
            .. result.Differences.Select(line => $"  {line}"),
        ];
        return string.Join(Environment.NewLine, lines.Select(log.Show));
    }
}
