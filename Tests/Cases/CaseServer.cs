using System.Diagnostics;

namespace CastAcceptance.Tests;

/// <summary>Serves the pages in Tests/Cases/site, with media that it makes first.</summary>
internal sealed class CaseServer(TempFolder media, Process process, string origin) : IDisposable
{
    public static async Task<CaseServer> StartAsync()
    {
        Prerequisite.Program("ffmpeg");
        Prerequisite.NpmPackage("hls.js");
        var media = new TempFolder();
        var (exitCode, output) = await new Command("bash", "Tests/Cases/make.sh", media.Path).RunAsync();
        exitCode.Should().Be(0, output);

        var start = new ProcessStartInfo(
            Prerequisite.Program("node"),
            [Repository.PathTo("Tests/Cases/server.js"), media.Path]
        )
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        var process = Process.Start(start)!;
        return new(media, process, (await process.StandardOutput.ReadLineAsync())!);
    }

    public string UrlOf(string address) => origin + address;

    public Task<ScenarioRun> RunAsync(string address, params (string Key, string Value)[] settings) =>
        ScenarioRun.OfAsync("Features", [("Player:Url", UrlOf(address)), .. settings]);

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
        media.Dispose();
    }
}
