using System.ComponentModel;

namespace CastAcceptance.Assurance;

/// <summary>
/// One run of the scenarios, in a process of its own so that a crash or a hang still leaves someone to tell of it.
/// </summary>
/// <param name="command">The program and its arguments.</param>
/// <param name="settings">The limit, the filter and the results folder.</param>
/// <param name="check">What it runs.</param>
/// <param name="say">Gets each line that the process prints.</param>
internal sealed class Attempt(IReadOnlyList<string> command, CastSettings settings, Check check, Action<string> say)
{
    private const int KeptLines = 15;

    // For an attempt that is stopped to write its results. A CI server waits only some seconds for the whole run.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(4);

    private readonly Queue<string> lastLines = new();
    private readonly AttemptFiles files = new(new(settings.PathTo(settings.Run.Results)), check.Folder, say);

    /// <summary>Called in the attempt's own process.</summary>
    public static void Begin(CastRun run)
    {
        // An outage is just what people want to hear of, and a wait that ended early could wake someone for nothing.
        run.Settings.Policy = new()
        {
            BlamesOutages = true,
            DiagnosesStreams = true,
            EndsIdleWaits = false,
            ProbesAbilities = false,
            KeepsReport = false,
        };
        run.Discover = setup => LiveTrial.CompleteAsync(run, setup);
        new Thread(EndWithSupervisor) { IsBackground = true }.Start();
    }

    public static RunResults Trouble(string problem) =>
        new() { Started = DateTimeOffset.UtcNow, SetupProblem = problem };

    public async Task<RunResults> RunAsync(StopRequest stop)
    {
        DirectoryInfo? folder = null;
        try
        {
            folder = Directory.CreateTempSubdirectory("cast-attempt-");
            var exitCode = await RunProcessAsync(folder.FullName, stop);
            files.KeepAll(folder.FullName);
            var hasResults = File.Exists(Path.Combine(folder.FullName, RunResults.FileName));
            if (stop.IsAsked)
                return stop.CutShort(hasResults ? RunResults.Read(folder.FullName) : null);
            if (exitCode is null)
            {
                return Explain(
                    $"The run hung, and was stopped at its limit of {Words.Number(settings.Assurance.LimitSeconds)} s "
                        + $"(Assurance:LimitSeconds)."
                );
            }

            return exitCode is >= 0 and <= 2 && hasResults
                ? RunResults.Read(folder.FullName) with
                {
                    IsCutShort = false,
                }
                : Explain(
                    exitCode == 2 ? "The run left no results." : $"The run crashed, with the exit code {exitCode}."
                );
        }
        catch (Exception error)
            when (error is Win32Exception or IOException or UnauthorizedAccessException or JsonException)
        {
            return Explain($"The run could not start, or left no results: {error.Message}");
        }
        finally
        {
            Remove(folder);
        }
    }

    // A browser that is still ending may hold a file there, which must not cost the check its result.
    private static void Remove(DirectoryInfo? folder)
    {
        try
        {
            folder?.Delete(recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException) { }
    }

    // The input closes when the supervisor is stopped, and when it ends, however that ends.
    private static void EndWithSupervisor()
    {
        Console.OpenStandardInput().CopyTo(Stream.Null);
        _ = Task.Delay(Grace).ContinueWith(_ => Process.GetCurrentProcess().Kill(), TaskScheduler.Default);
        Environment.Exit(2);
    }

    /// <summary>Returns the exit code, or null if the limit came first.</summary>
    private async Task<int?> RunProcessAsync(string folder, StopRequest stop)
    {
        var exclusions = new TagFilter(settings.Run.Tag).Excluded.Select(tag => $"not {tag}");
        var start = new ProcessStartInfo(command[0], command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Set(start, "CAST_Run__Tag", string.Join(',', ["assurance", .. exclusions]));
        Set(start, "CAST_Run__Results", folder);
        if (!check.IsAlone)
            Set(start, CheckSettings.Variable, JsonSerializer.Serialize(check.Settings));
        start.Environment.Remove("GITHUB_STEP_SUMMARY");

        using var process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => Receive(line.Data, folder);
        process.ErrorDataReceived += (_, line) => Receive(line.Data, folder);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(settings.Assurance.LimitSeconds));
        var exit = process.WaitForExitAsync(limit.Token);
        if (await Task.WhenAny(exit, stop.Asked) != exit)
        {
            process.StandardInput.Close();
            limit.CancelAfter(Grace);
        }

        await exit.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (process.HasExited)
            return process.ExitCode;
        process.Kill(entireProcessTree: true);
        return null;
    }

    private static void Set(ProcessStartInfo start, string name, string value) =>
        SettingKeys.Override(name, value, (key, text) => start.Environment[key] = text);

    private void Receive(string? line, string folder)
    {
        if (line is null)
            return;
        lock (lastLines)
        {
            say(files.WithKeptPaths(line, folder));
            lastLines.Enqueue(line);
            if (lastLines.Count > KeptLines)
                lastLines.Dequeue();
        }
    }

    private RunResults Explain(string problem)
    {
        lock (lastLines)
        {
            return Trouble(
                lastLines.Count == 0 ? problem : $"{problem}\nIt last printed:\n{string.Join('\n', lastLines)}"
            );
        }
    }
}
