using CastAcceptance.Player;
using CastAcceptance.Tests;

namespace CastAcceptance.Benchmarks;

/// <summary>The npm packages against a clone: from nothing to the smoke scenarios' verdict, and then to a first result.</summary>
internal static class InstallBenchmark
{
    private const int Rounds = 7;

    public static async Task<bool> RunAsync()
    {
        await using var player = await PlayerServer.StartAsync();
        using var home = new TempFolder();
        using var machine = new BareMachine();
        var page = $"{player.Url}watch/harbour-lights";
        await SecondsOfAsync(new Command(Repository.PathTo("run-tests.sh"), "-Pack", home.PathTo("packages")));

        Command Installed(params string[] words) =>
            machine.Command("npx", ["fakecast", "test", "--url", page, .. words]);
        Command Cloned(params string[] words) =>
            new(home.PathTo("clone/run-tests.sh"), ["--url", page, .. words]) { Folder = home.Path };
        var byNpm = await SecondsOfAsync(machine.Install(home.PathTo("packages")), Installed("--tag", "smoke"));

        // A newcomer has no compiler that is running already. The NuGet cache is warm, which favours the clone.
        await SecondsOfAsync(new Command("dotnet", "build-server", "shutdown"));
        var byClone = await SecondsOfAsync(
            new("git", "clone", new Uri(Repository.Root).AbsoluteUri, home.PathTo("clone")),
            Cloned("--tag", "smoke")
        );

        string[] one =
        [
            home.Write("one.feature", "Feature: One\nScenario: It opens\nWhen the viewer opens the player"),
        ];
        var (installed, script) = (new List<double>(), new List<double>());
        while (script.Count < Rounds)
        {
            installed.Add(
                await SecondsOfAsync(
                    machine.Command("node", ["node_modules/.bin/fakecast", "test", "--url", page, .. one])
                )
            );
            script.Add(await SecondsOfAsync(Cloned(one)));
        }

        return Figures.Ratio(
                "From install to the smoke verdict, against clone and build",
                byNpm,
                byClone,
                "s",
                atMost: 0.25
            )
            & Figures.Ratio(
                "One scenario once installed, against the script",
                Figures.Median(installed),
                Figures.Median(script),
                "s",
                atMost: 1
            );
    }

    private static async Task<double> SecondsOfAsync(params Command[] commands)
    {
        var clock = Stopwatch.StartNew();
        foreach (var command in commands)
        {
            if (await command.RunAsync() is (not 0, var output))
                throw new InvalidOperationException(output);
        }

        return clock.Elapsed.TotalSeconds;
    }
}
