namespace CastAcceptance.Tests;

/// <summary>Two network namespaces joined by a veth pair, with a multicast route, and with no way out.</summary>
internal sealed class LinkedHosts : IAsyncDisposable
{
    public const string ServerAddress = "192.0.2.1";
    private const string ClientAddress = "192.0.2.2";

    private readonly string server = $"cast-{Guid.NewGuid():N}";
    private readonly string client = $"cast-{Guid.NewGuid():N}";
    private readonly string ip = Prerequisite.Program("ip");

    /// <summary>Skips the test without root.</summary>
    public static async Task<LinkedHosts> CreateAsync()
    {
        var hosts = new LinkedHosts();
        var (exitCode, output) = await new Command(hosts.ip, "netns", "add", hosts.server).RunAsync();
        if (!Environment.IsPrivilegedProcess)
            Assert.Ignore("Only root can make named network namespaces.");
        Prerequisite.Require(exitCode == 0, $"The right to make a network namespace ({output.Trim()})");

        await hosts.RunAsync($"netns add {hosts.client}");
        await hosts.RunAsync($"-n {hosts.server} link add link0 type veth peer name link0 netns {hosts.client}");
        foreach (var (name, address) in new[] { (hosts.server, ServerAddress), (hosts.client, ClientAddress) })
        {
            foreach (
                var step in new[]
                {
                    "link set lo up",
                    $"address add {address}/24 dev link0",
                    "link set link0 up",
                    "route add 224.0.0.0/4 dev link0",
                }
            )
            {
                await hosts.RunAsync($"-n {name} {step}");
            }
        }

        return hosts;
    }

    public Command OnServer(Command command) => On(server, command);

    public Command OnClient(Command command) => On(client, command);

    public async ValueTask DisposeAsync()
    {
        await RunAsync($"netns delete {server}");
        await RunAsync($"netns delete {client}");
    }

    private Command On(string name, Command command) =>
        command with
        {
            Program = ip,
            Arguments = ["netns", "exec", name, command.Program, .. command.Arguments],
        };

    private async Task RunAsync(string arguments)
    {
        var (exitCode, output) = await new Command(ip, arguments.Split(' ')).RunAsync();
        exitCode.Should().Be(0, output);
    }
}
