namespace CastAcceptance.Tool;

/// <summary><c>fakecast serve</c></summary>
internal static class ServeCommand
{
    public static Command Create()
    {
        var command = new Command(
            "serve",
            "Run fake Chromecasts for any browser, test framework and Cast client, until Ctrl+C."
        );
        var flags = new ServeFlags(command);
        command.SetAction((arguments, stop) => RunAsync(flags.Read(arguments), stop));
        return command;
    }

    private static async Task<int> RunAsync(ServeOptions options, CancellationToken stop)
    {
        var log = new TrafficLog();
        log.Secrets.Add(options.Token);
        try
        {
            await using var server = await CastServer.StartAsync(options, log);
            using var chrome = options.Chrome is { } wanted ? ChromeWindow.Open(server, wanted) : null;
            Console.WriteLine(Banner.Of(server));
            _ = chrome?.WatchAsync(server.Networks.Default.Cast, log, stop);

            // On a thread of its own, so that a terminal which has stopped reading cannot keep the server from
            // stopping.
            var writing = Task.Run(() => log.WriteToAsync(Console.Out, stop), CancellationToken.None);
            await writing.WaitAsync(stop).IgnoringFailure();
            return 0;
        }
        catch (Exception error) when (error is IOException or InvalidDataException or ApiException)
        {
            await Console.Error.WriteLineAsync(log.Show(error.Message));
            return 1;
        }
    }
}
