using System.ComponentModel;

namespace CastAcceptance.Assurance;

/// <summary>One run of the scenarios, in a process of its own so that a crash or a hang still leaves someone to tell of it.</summary>
internal sealed class Attempt(IReadOnlyList<string> command, AllSettings settings, Check check, Action<string> say)
{
    private const int KeptLines = 15;

    // For an attempt that is stopped to write its results. A CI server waits only some seconds for the whole run.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(4);

    private readonly Queue<string> lastLines = new();
    private readonly AttemptFiles files = new(new(settings.PathTo(settings.Run.Results)), check.Folder, say);

    /// <summary>Called in the attempt's own process. Returns the settings of its run.</summary>
    public static AllSettings Begin(SettingsLoader loader)
    {
        new Thread(EndWithSupervisor) { IsBackground = true }.Start();
        var check = loader.Variables.GetValueOrDefault(CheckSettings.Variable) is { } json
            ? JsonSerializer.Deserialize<CheckSettings>(json)
            : null;
        var settings = (loader with { IsCrowded = check is not null }).Load<AllSettings>();

        // An outage is just what people want to hear of, and a wait that ended early could wake someone for nothing.
        var policy = new RunPolicy
        {
            BlamesOutages = true,
            DiagnosesStreams = true,
            EndsIdleWaits = false,
            ProbesAbilities = false,
            KeepsReport = false,
            Discover = LiveTrial.CompleteAsync,
        };
        return (check?.Over(settings) ?? settings) with { Policy = policy };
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
            RunResults ReadResults() => files.KeepTraces(RunResults.Read(folder.FullName), folder.FullName);
            if (stop.IsRequested)
                return stop.CutShort(hasResults ? ReadResults() : null);
            var limit = Words.Number(settings.Assurance.LimitSeconds);
            if (exitCode is null)
                return Explain($"The run hung, and was stopped at its limit of {limit} s (Assurance:LimitSeconds).");
            if (exitCode is >= 0 and <= 2 && hasResults)
                return ReadResults() with { IsCutShort = false };
            return Explain(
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
        start.ArgumentList.Add($"--tag={string.Join(',', ["assurance", .. exclusions])}");
        start.ArgumentList.Add($"--results={folder}");
        if (!check.IsAlone)
            start.Environment[CheckSettings.Variable] = JsonSerializer.Serialize(check.Settings);
        start.Environment.Remove("GITHUB_STEP_SUMMARY");

        using var process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => Receive(line.Data, folder);
        process.ErrorDataReceived += (_, line) => Receive(line.Data, folder);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(settings.Assurance.LimitSeconds));
        var exit = process.WaitForExitAsync(limit.Token);
        if (await Task.WhenAny(exit, stop.Requested) != exit)
        {
            process.StandardInput.Close();
            limit.CancelAfter(Grace);
        }

        await exit.IgnoringFailure();
        if (process.HasExited)
            return process.ExitCode;
        process.Kill(entireProcessTree: true);
        return null;
    }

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
                lastLines.Count == 0 ? problem : string.Join('\n', [problem, "It last printed:", .. lastLines])
            );
        }
    }
}
