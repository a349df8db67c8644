namespace CastAcceptance.Tests;

/// <summary>An empty folder on a machine that has Node, Chromium and its driver, and where no .NET is to be found.</summary>
internal sealed class BareMachine : IDisposable
{
    private readonly TempFolder home = new();

    public BareMachine()
    {
        Directory.CreateDirectory(home.PathTo("bin"));
        home.Write("my site/package.json", "{}");
        var programs = Environment
            .GetEnvironmentVariable("PATH")!
            .Split(':')
            .Where(Directory.Exists)
            .SelectMany(Directory.GetFiles)
            .DistinctBy(Path.GetFileName)
            .Where(file => Path.GetFileName(file) is not ("dotnet" or "dnx" or "pwsh"));
        foreach (var program in programs)
            File.CreateSymbolicLink(home.PathTo($"bin/{Path.GetFileName(program)}"), program);
    }

    public string PathTo(string name) => home.PathTo($"my site/{name}");

    public Command Command(string program, params string[] arguments) =>
        new(home.PathTo($"bin/{program}"), arguments)
        {
            Folder = PathTo(""),
            Environment =
            {
                ["PATH"] = home.PathTo("bin"),
                ["DOTNET_ROOT"] = home.PathTo("nowhere"),
                ["CASTACCEPTANCE_COMMAND"] = null,
                ["CASTACCEPTANCE_SCRIPT"] = null,
                ["GITHUB_STEP_SUMMARY"] = null,
                ["npm_config_offline"] = "true",
                ["npm_config_cache"] = home.PathTo("npm"),
            },
        };

    public Command Install(string packages) => Command("npm", ["install", .. Directory.GetFiles(packages, "*.tgz")]);

    public void Dispose() => home.Dispose();
}
