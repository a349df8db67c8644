namespace CastAcceptance.Tests;

/// <summary>Serves the pages in Tests/Cases/site, with media that it makes first.</summary>
internal sealed class CaseServer(TempFolder media, Process process, string[] origins) : IDisposable
{
    public static async Task<CaseServer> StartAsync()
    {
        Prerequisite.Program("ffmpeg");
        Prerequisite.NpmPackage("hls.js");
        var media = new TempFolder();
        var (exitCode, output) = await new Command("bash", "Tests/Cases/make.sh", media.Path).RunAsync();
        exitCode.Should().Be(0, output);

        var authority = TestAuthority.Create();
        media.Write("site.pem", authority.RootPem);
        media.Write("server.pem", authority.ServerPem);
        media.Write("server.key", authority.ServerKeyPem);
        media.Write("other.pem", TestAuthority.Create().RootPem);
        var start = new ProcessStartInfo(
            Prerequisite.Program("node"),
            [Repository.PathTo("Tests/Cases/server.js"), media.Path]
        )
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        var process = Process.Start(start)!;
        return new(media, process, (await process.StandardOutput.ReadLineAsync())!.Split(' '));
    }

    public string UrlOf(string address) =>
        address.Split("https:") is [_, var path] ? origins[1] + path : origins[0] + address;

    /// <summary>Puts the folders and the origin in a flag of cases.tsv.</summary>
    public string Fill(string word) =>
        word.Replace("{work}", media.Path, StringComparison.Ordinal)
            .Replace("{origin}", origins[0], StringComparison.Ordinal)
            .Replace("{site}", Repository.PathTo("Tests/Cases/site"), StringComparison.Ordinal);

    public Task<string> ReadHarmAsync() => ReadAsync("/harmed");

    public async Task<string> ReadAsync(string route)
    {
        using var http = new HttpClient();
        return await http.GetStringAsync(UrlOf(route));
    }

    public Task<ScenarioRun> RunAsync(string address, params (string Key, string Value)[] settings) =>
        ScenarioRun.OfAsync("Features", [("Player:Url", UrlOf(address)), .. settings]);

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
        media.Dispose();
    }
}
