using System.ComponentModel;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>A driver or browser, and its scratch folder, that cannot outlive this process.</summary>
/// <param name="scratchRoot">Where to make that folder, if not among the system's temporary files.</param>
internal sealed class ChildProcess(string? scratchRoot = null) : IAsyncDisposable
{
    // The watchdog's input closes when this process ends, however it ends: even SIGKILL runs no code of ours.
    // Each line names a further process to end, and an empty one stands it down.
    private const string WatchdogScript = """
        trap '' INT TERM HUP
        while read -r id; do [ -z "$id" ] && exit; adopted=$id; done
        kill -9 $adopted $(pgrep -P "$1") "$1"; sleep 1; rm -rf "$2"
        """;
    private const int KeptLines = 60;
    private const int MostDeletions = 30;

    private readonly Process process = new() { EnableRaisingEvents = true };
    private readonly TaskCompletionSource<string> announced = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Queue<string> lastLines = new();
    private readonly TaskCompletionSource exited = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Process? watchdog;
    private Process? adopted;

    // On macOS the usual place has so long a path that the browser's socket in it would pass the limit of 104 bytes.
    public string Folder { get; } =
        (scratchRoot ?? (OperatingSystem.IsMacOS() ? "/tmp" : null)) is { } root
            ? Directory.CreateDirectory(Path.Combine(root, $"cast-{Guid.NewGuid():N}"[..17])).FullName
            : Directory.CreateTempSubdirectory("cast-").FullName;

    public IReadOnlyList<string> LastLines
    {
        get
        {
            lock (lastLines)
                return [.. lastLines];
        }
    }

    /// <summary>Starts the program, and returns the first group of the first output line that matches.</summary>
    public async Task<string> StartAsync(string program, IEnumerable<string> arguments, Regex announcement)
    {
        process.StartInfo = Piped(program, arguments);

        // Linux, Windows and Chromium on macOS each read another.
        foreach (var name in new[] { "TMPDIR", "TMP", "TEMP", "MAC_CHROMIUM_TMPDIR" })
            process.StartInfo.Environment[name] = Folder;
        process.Exited += (_, _) => exited.TrySetResult();
        process.OutputDataReceived += (_, line) => Read(line.Data, announcement);
        process.ErrorDataReceived += (_, line) => Read(line.Data, announcement);
        try
        {
            process.Start();
        }
        catch (Win32Exception error)
        {
            throw new SetupException($"{program} could not be started: {error.Message}", error);
        }

        if (OperatingSystem.IsWindows())
            WindowsJob.Add(process);
        else
            watchdog = Process.Start(Piped("/bin/sh", ["-c", WatchdogScript, "watchdog", $"{process.Id}", Folder]));
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        await Task.WhenAny(announced.Task, process.WaitForExitAsync(patience.Token));
        if (announced.Task.IsCompleted)
            return await announced.Task;
        throw new SetupException($"{program} did not start. It printed: {string.Join('\n', LastLines)}");
    }

    /// <summary>Answers for a process that the program started, and that would go on if the program died.</summary>
    public void Adopt(int id)
    {
        adopted = Process.GetProcessById(id);
        watchdog?.StandardInput.WriteLine(id.ToString(CultureInfo.InvariantCulture));
    }

    public async ValueTask DisposeAsync()
    {
        if (watchdog is not null || OperatingSystem.IsWindows())
            await KillAsync();
        process.Dispose();
        adopted?.Dispose();

        // On Windows a killed process holds its files for a moment, and nothing tells when that is over.
        for (var tries = 1; !TryDelete(Folder) && tries < MostDeletions; tries++)
            await Task.Delay(TimeSpan.FromMilliseconds(100));
    }

    private static bool TryDelete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return !Directory.Exists(folder);
        }
    }

    private async Task KillAsync()
    {
        try
        {
            process.Kill(entireProcessTree: true);
            adopted?.Kill();

            // WaitForExitAsync would also wait for the output pipes, which a process that it started may hold for good.
            await exited.Task;
        }
        catch (InvalidOperationException)
        {
            // It never started.
        }

        if (watchdog is null)
            return;
        await watchdog.StandardInput.WriteLineAsync();
        await watchdog.WaitForExitAsync();
        watchdog.Dispose();
    }

    private static ProcessStartInfo Piped(string program, IEnumerable<string> arguments) =>
        new(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    private void Read(string? line, Regex announcement)
    {
        if (line is null)
            return;
        if (announcement.Match(line) is { Success: true } match)
            announced.TrySetResult(match.Groups[1].Value);
        lock (lastLines)
        {
            lastLines.Enqueue(line);
            if (lastLines.Count > KeptLines)
                lastLines.Dequeue();
        }
    }
}
