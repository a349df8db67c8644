using CastAcceptance.Browsing.Documents;
using CastAcceptance.FakeCast;
using CastAcceptance.Stubs;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class CastBridgeTests
{
    [Test]
    public async Task A_page_without_the_SDK_is_not_settled_while_a_stub_has_yet_to_answer_it()
    {
        using var network = new CastNetwork();
        using var stubs = new ApiStubs();
        using var requests = new RequestRouter(network, SenderSdk.StandIn, () => stubs);
        using var bridge = new CastBridge(network, requests);
        bridge.AddRouter("browser", "viewer");
        var answers = new Queue<string>([$"flushed {LanternApis.Status}", "flushed"]);
        DocumentChannel? page = null;
        page = new("tab", "viewer", _ =>
        {
            page!.Receive(answers.Dequeue(), bridge);
            return Task.FromResult(true);
        });

        page.Receive("ready", bridge);

        (await bridge.SettleAsync(new(), CancellationToken.None)).Should().BeTrue();
        answers.Should().BeEmpty();
    }
}
