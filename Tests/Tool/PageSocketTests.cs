using System.Net.WebSockets;
using CastAcceptance.FakeCast;
using CastAcceptance.Tool;

namespace CastAcceptance.Tests;

internal sealed class PageSocketTests : ServerFixture
{
    private const string AskAvailability = """{"call":"getAvailability","id":1,"urls":["cast:CC1AD845?clientId=1"]}""";

    [Test]
    public async Task Nonsense_leaves_the_line_open()
    {
        using var page = await OpenSocketAsync("default/page?browser=b&tab=t");

        foreach (var text in new[] { "", "{", """{"picker":"pick","device":7}""", AskAvailability })
            await SayAsync(page, text);

        (await HearAsync(page)).Should().Contain("\"availability\"");
    }

    [Test]
    public async Task A_message_over_the_limit_loses_only_its_own_line()
    {
        using var good = await OpenSocketAsync("default/page?browser=b&tab=1");
        using var bad = await OpenSocketAsync("default/page?browser=b&tab=2");

        await SayAsync(bad, new string(' ', TextSocket.MaxMessageLength + 1));

        await HearAsync(bad);
        bad.CloseStatus.Should().Be(WebSocketCloseStatus.MessageTooBig);
        await SayAsync(good, AskAvailability);
        (await HearAsync(good)).Should().Contain("\"availability\"");
    }

    [Test]
    public void Only_the_latest_browsers_without_pages_are_remembered()
    {
        var browsers = Server.Networks.Default.Browsers;
        var open = browsers.Enter("open");
        var closed = Enumerable
            .Range(0, Browsers.MaxWithoutPages + 1)
            .Select(number => browsers.Enter($"{number}"))
            .ToList();

        closed.ForEach(browsers.Leave);

        browsers.Enter("open").Should().BeSameAs(open);
        browsers.Enter("1").Should().BeSameAs(closed[1]);
        browsers.Enter("0").Should().NotBeSameAs(closed[0]);
    }

    private static Task SayAsync(WebSocket socket, string text) =>
        socket.SendAsync(Encoding.UTF8.GetBytes(text), WebSocketMessageType.Text, true, default);

    private static async Task<string> HearAsync(WebSocket socket)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var buffer = new byte[4096];
        return Encoding.UTF8.GetString(buffer, 0, (await socket.ReceiveAsync(buffer, patience.Token)).Count);
    }
}
