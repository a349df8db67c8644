namespace CastAcceptance.Tests;

/// <summary>Runs a program to its end, from the root of the checkout unless told otherwise.</summary>
internal sealed record Command(string Program, params string[] Arguments)
{
    public string Folder { get; init; } = Repository.Root;

    public Dictionary<string, string?> Environment { get; init; } = [];

    public TimeSpan Limit { get; init; } = TimeSpan.FromMinutes(15);

    public static Command FakeCast(params string[] arguments) =>
        new("dotnet", [Path.Combine(AppContext.BaseDirectory, "CastAcceptance.Tool.dll"), .. arguments])
        {
            // Where it would keep its root.
            Environment = { ["XDG_DATA_HOME"] = Repository.PathTo("artifacts/data") },
        };

    public Process Start()
    {
        var start = new ProcessStartInfo(Program, Arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in Environment)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public async Task<(int ExitCode, string Output)> RunAsync()
    {
        using var process = Start();
        using var deadline = new CancellationTokenSource(Limit);
        using var kill = deadline.Token.Register(() => process.Kill(entireProcessTree: true));
        var streams = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        return (
            process.ExitCode,
            string.Concat(streams) + (deadline.IsCancellationRequested ? $"\nKilled after {Limit}." : "")
        );
    }
}
