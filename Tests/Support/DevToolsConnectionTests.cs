using System.Net.WebSockets;
using CastAcceptance.Browsing.DevTools;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace CastAcceptance.Tests;

public sealed class DevToolsConnectionTests
{
    [Test]
    public async Task Commands_are_answered_after_a_handler_has_thrown_and_fail_once_the_browser_has_gone()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        await using var browser = builder.Build();
        browser
            .UseWebSockets()
            .Run(async context =>
            {
                using var socket = await context.WebSockets.AcceptWebSocketAsync();
                await socket.ReceiveAsync(new byte[1000], default);
                foreach (var text in new[] { """{"method":"Event","params":{}}""", """{"id":1,"result":{}}""" })
                    await socket.SendAsync(Encoding.UTF8.GetBytes(text), WebSocketMessageType.Text, true, default);
                await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, default);
            });
        await browser.StartAsync();
        var failures = new List<Exception>();
        await using var connection = new DevToolsConnection(
            (_, _, _) => throw new KeyNotFoundException(),
            failures.Add
        );
        await connection.ConnectAsync(new UriBuilder(browser.Urls.Single()) { Scheme = "ws" }.Uri);

        var answers = new List<bool>();
        while (answers.Count < 3)
            answers.Add(await connection.SendAsync("Command", new { }).WaitAsync(TimeSpan.FromMinutes(1)));

        answers.Should().Equal(true, false, false);
        failures.Should().ContainSingle().Which.Should().BeOfType<KeyNotFoundException>();
    }
}
