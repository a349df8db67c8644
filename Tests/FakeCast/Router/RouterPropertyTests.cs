using CastAcceptance.FakeCast;
using CsCheck;

namespace CastAcceptance.Tests;

internal sealed class RouterPropertyTests
{
    private static readonly string[] Policies = ["tab_and_origin_scoped", "origin_scoped", "page_scoped"];

    private enum Move
    {
        Cast,
        CastAgain,
        Dismiss,
        AutoJoin,
        JoinById,
        Leave,
        Stop,
        Reload,
        Load,
        Volume,
        DropLink,
        RestoreLink,
        TakeOver,
        Transfer,
        Wait,
    }

    [Test]
    public void Sessions_stay_consistent_whatever_viewers_and_devices_do() =>
        ForSeededSamples(Gen.Select(Gen.Enum<Move>(), Gen.Int[0, 2], Gen.Int[0, 1]).Array[1, 40], moves =>
        {
            using var network = new CastNetwork();
            network.Media.Declare(ScriptedPage.Film, TimeSpan.FromMinutes(10));
            FakeChromecast[] devices = [network.AddDevice("Kitchen"), network.AddDevice("Bedroom")];
            using var router = new MediaRouter(network);
            var pages = Enumerable.Range(0, Policies.Length).Select(tab => Open(router, tab)).ToArray();

            foreach (var (move, tab, device) in moves)
            {
                Make(move, router, pages, tab, devices[device], devices[1 - device]);

                network.Journal.Problems.Should().BeEmpty();
                var running = devices
                    .Where(each => each.IsReachable)
                    .Select(each => each.State.App?.SessionId)
                    .ToList();
                foreach (var page in pages)
                {
                    page.Violations.Should().BeEmpty();
                    page.Unsettled.Should().Be(0, "every request is settled once");
                    page.IsAvailable.Should().Be(running.Count > 0);
                    if (page.IsConnected)
                        running.Should().Contain(page.SessionId, "a page is connected only to an app that runs");
                }
            }
        });

    [Test]
    public void No_envelope_makes_the_router_throw()
    {
        string[] values =
        [
            "null",
            "7",
            "-1",
            "1e999",
            "true",
            "[]",
            "{}",
            "\"\"",
            "\"LOAD\"",
            "\"SET_VOLUME\"",
            "\"v2_message\"",
            "\"app_message\"",
            "[{\"type\":[null]}]",
        ];
        string[] names =
        [
            "type",
            "message",
            "sequenceNumber",
            "timeoutMillis",
            "clientId",
            "sessionId",
            "namespaceName",
            "volume",
            "requestId",
        ];
        var damage = Gen.Select(Gen.Bool, AnyOf(names), AnyOf(values)).Array[1, 4];
        ForSeededSamples(damage, changes =>
        {
            using var network = new CastNetwork();
            var device = network.AddDevice("Kitchen");
            using var router = new MediaRouter(network);
            var page = Open(router, 0);
            page.Start();
            router.Dialog!.Pick(device.Name);
            var message = new JsonObject { ["type"] = "PAUSE", ["sessionId"] = page.SessionId };
            var envelope = new JsonObject
            {
                ["type"] = "v2_message",
                ["message"] = message,
                ["sequenceNumber"] = 1,
                ["clientId"] = page.ClientId,
            };
            foreach (var (inner, name, value) in changes)
                (inner ? message : envelope)[name] = JsonNode.Parse(value);

            page.SendText(envelope.ToJsonString());
            network.Advance(TimeSpan.FromSeconds(10));

            network.Journal.Problems.Should().NotContain(problem => problem.From != "page");
            page.IsConnected.Should().BeTrue();
        });
    }

    // CsCheck's own seed fixes only the first sample, so each gets a generator state of its own.
    private static void ForSeededSamples<T>(Gen<T> generator, Action<T> check)
    {
        for (var seed = 1ul; seed <= 200; seed++)
            generator.Sample(check, seed: new PCG(1, seed).ToString(), iter: 1, threads: 1);
    }

    private static Gen<string> AnyOf(string[] choices) =>
        Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static ScriptedPage Open(MediaRouter router, int tab)
    {
        var page = new ScriptedPage(router, new($"tab {tab}", "https://player.test")) { Policy = Policies[tab] };
        page.Watch();
        page.Join();
        return page;
    }

    private static void Make(
        Move move,
        MediaRouter router,
        ScriptedPage[] pages,
        int tab,
        FakeChromecast device,
        FakeChromecast other
    )
    {
        var page = pages[tab];
        void Cast()
        {
            page.Start();
            if (move != Move.Dismiss && device.IsReachable)
                router.Dialog!.Pick(device.Name);
            else
                router.Dialog?.Dismiss();
        }

        void Reload()
        {
            page.Connection.Dispose();
            pages[tab] = Open(router, tab);
        }

        Action make = move switch
        {
            Move.Cast or Move.CastAgain or Move.Dismiss => Cast,
            Move.AutoJoin => () => page.Join(),
            Move.JoinById => () => page.Join($"cast-session_{device.State.App?.SessionId}"),
            Move.Leave => page.Leave,
            Move.Stop => () => page.Request("STOP"),
            Move.Reload => Reload,
            Move.Load => () =>
                page.Request("LOAD", new { media = new { contentId = ScriptedPage.Film, contentType = "video/mp4" } }),
            Move.Volume => () => page.Request("SET_VOLUME", new { volume = new { level = 0.5 } }),
            Move.DropLink => device.DropLink,
            Move.RestoreLink => device.RestoreLink,
            Move.TakeOver => () => device.TakeOver(),
            Move.Transfer when other.IsReachable && device.State.App?.AppId == page.AppId => () =>
                device.TransferTo(other),
            _ => () => router.Network.Advance(TimeSpan.FromMinutes(3)),
        };
        make();
    }
}
