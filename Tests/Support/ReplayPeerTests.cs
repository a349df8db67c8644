using CastAcceptance.FakeCast;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class ReplayPeerTests
{
    [Test]
    public async Task Only_its_own_socket_ends_a_replay()
    {
        var scenario = new ReceiverScenario([new(default, "now"), new(TimeSpan.FromDays(1), "tomorrow")], null);
        using var peer = new ReplayPeer(new(scenario, new()), () => { });
        var page = new Socket();

        peer.Closed(new Socket());
        peer.Opened(page);

        peer.Running!.IsCompleted.Should().BeFalse();
        peer.Closed(page);
        await peer.Running;
        page.Sent.Should().Equal("now");
    }

    private sealed class Socket : IIpcSocket
    {
        public List<string> Sent { get; } = [];

        public void Send(string frame) => Sent.Add(frame);

        public void Close() { }
    }
}
