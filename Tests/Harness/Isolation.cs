using System.Net.NetworkInformation;

namespace CastAcceptance.Tests;

/// <summary>A network namespace with loopback alone. Chrome's own media router, which searches the network, runs only there.</summary>
internal static class Isolation
{
    private static readonly string[] Flags = ["--map-root-user", "--net"];

    public static bool IsInside =>
        NetworkInterface
            .GetAllNetworkInterfaces()
            .All(card =>
                card.NetworkInterfaceType == NetworkInterfaceType.Loopback
                || card.OperationalStatus == OperationalStatus.Down
            );

    /// <summary>The command in a new namespace. Only Linux has them.</summary>
    public static async Task<Command> AroundAsync(Command command)
    {
        if (!OperatingSystem.IsLinux())
        {
            Assert.Ignore(
                "Only Linux has network namespaces, and Chrome's media router would search the real network."
            );
        }

        var (unshare, ip) = (Prerequisite.Program("unshare"), Prerequisite.Program("ip"));
        var trial = await new Command(unshare, [.. Flags, ip, "link", "set", "lo", "up"]).RunAsync();
        Prerequisite.Require(trial.ExitCode == 0, $"The right to make a network namespace ({trial.Output.Trim()})");
        return command with
        {
            Program = unshare,
            Arguments =
            [
                .. Flags,
                "sh",
                "-c",
                "\"$0\" link set lo up && exec \"$@\"",
                ip,
                command.Program,
                .. command.Arguments,
            ],
        };
    }

    /// <summary>
    /// For a test whose servers must be in the namespace too. Returns true once it has run the current test there, in a
    /// process of its own, and false in that process.
    /// </summary>
    public static async Task<bool> HasRunInsideAsync()
    {
        const string mark = "CASTACCEPTANCE_ISOLATED";
        if (Environment.GetEnvironmentVariable(mark) == "true" && IsInside)
            return false;

        var test = TestContext.CurrentContext.Test;
        var filter = $"FullyQualifiedName={Regex.Replace(test.FullName, "[()]", @"\$0")}";
        var again = new Command("dotnet", "vstest", typeof(Isolation).Assembly.Location, $"--TestCaseFilter:{filter}")
        {
            Environment = { [mark] = "true" },
            Limit = TimeSpan.FromMinutes(30),
        };
        var (exitCode, output) = await (await AroundAsync(again)).RunAsync();
        if (exitCode != 0 || !output.Contains("Passed!", StringComparison.Ordinal))
            Assert.Fail(output);
        return true;
    }
}
