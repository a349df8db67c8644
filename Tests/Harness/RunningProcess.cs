namespace CastAcceptance.Tests;

internal static class RunningProcess
{
    /// <summary>Returns what it has printed, up to the first line with this text.</summary>
    public static async Task<string> ReadUntilAsync(this Process process, string text)
    {
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        var output = "";
        while (!output.Contains(text, StringComparison.Ordinal))
        {
            var line = await process.StandardOutput.ReadLineAsync(deadline.Token);
            output += $"{line ?? throw new AssertionException($"It ended without \"{text}\":\n{output}")}\n";
        }

        return output;
    }
}
