using System.Net.Sockets;
using CastAcceptance.Browsing.Browsers;

namespace CastAcceptance.Tests;

[Platform("Linux")]
public sealed class ChildProcessTests
{
    [Test]
    public async Task Ending_it_does_not_wait_for_a_stray_process_that_holds_its_output()
    {
        var child = new ChildProcess();
        var id = await child.StartAsync(
            "/bin/sh",
            ["-c", "(sleep 600 & echo stray $!); exec cat"],
            new Regex(@"stray (\d+)")
        );
        using var stray = Process.GetProcessById(int.Parse(id, CultureInfo.InvariantCulture));
        try
        {
            await child
                .Awaiting(each => each.DisposeAsync().AsTask())
                .Should()
                .CompleteWithinAsync(TimeSpan.FromMinutes(1));
        }
        finally
        {
            stray.Kill();
        }
    }

    [Test]
    public void A_reserved_port_can_be_listened_on_in_IPv4()
    {
        using var port = new ReservedPort();
        using var server = new TcpListener(IPAddress.Loopback, port.Number);

        server.Invoking(each => each.Start()).Should().NotThrow();
    }
}
