using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class FaultsTests
{
    [Test]
    public async Task Held_messages_arrive_in_order_when_released()
    {
        using var room = await LivingRoom.PlayingAsync();
        var rule = room.Network.Faults.Hold(new("seek"));
        var seeks = Task.WhenAll(
            room.Phone.SeekAsync(TimeSpan.FromSeconds(10)),
            room.Phone.SeekAsync(TimeSpan.FromSeconds(20))
        );
        room.Tv.State.Position.Should().Be(TimeSpan.Zero);

        rule.Release();
        await seeks;

        room.Tv.State.Position.Should().Be(TimeSpan.FromSeconds(20));
        room.Network.Journal.Entries.Where(entry => entry.Type == "SEEK")
            .Select(entry => entry.Fault)
            .Should()
            .Equal(FaultEffect.Held, FaultEffect.Held, FaultEffect.Released, FaultEffect.Released);
    }

    [Test]
    public async Task Removing_a_rule_loses_what_it_held()
    {
        using var room = await LivingRoom.PlayingAsync();
        var rule = room.Network.Faults.Hold(new("MEDIA_STATUS"));
        room.Tv.Remote.Pause();

        rule.Remove();

        room.LastStatus().Text("playerState").Should().Be("PLAYING");
        room.Network.Faults.Rules.Should().BeEmpty();
    }

    [Test]
    public async Task A_delay_runs_on_the_networks_clock()
    {
        using var room = await LivingRoom.PlayingAsync();
        room.Network.Faults.Delay(new("PAUSE"), TimeSpan.FromSeconds(5));
        var pause = room.Phone.PauseAsync();

        room.Advance(30);
        await pause;

        room.Tv.State.ToString().Should().Be("Paused \"Harbour Lights\" at 00:05");
    }

    [Test]
    public async Task A_rule_for_the_next_message_only_drops_one()
    {
        using var room = await LivingRoom.PlayingAsync();
        var rule = room.Network.Faults.Drop(new("MEDIA_STATUS") { Once = true });

        room.Tv.Remote.Pause();
        room.LastStatus().Text("playerState").Should().Be("PLAYING");
        room.Tv.Remote.Pause();

        room.LastStatus().Text("playerState").Should().Be("PAUSED");
        rule.Matches.Should().Be(1);
    }

    [Test]
    public async Task A_rule_leaves_other_devices_namespaces_and_boundaries_alone()
    {
        using var room = await LivingRoom.PlayingAsync();
        room.Network.Faults.Refuse(new("STOP") { Device = "Bedroom TV" });
        room.Network.Faults.Refuse(new("STOP") { Namespace = CastNamespaces.Receiver });
        room.Network.Faults.Refuse(new("STOP") { Boundary = Boundary.PageToBrowser });

        await room.Phone.StopAsync();

        room.Tv.State.IdleReason.Should().Be(IdleReason.Cancelled);
    }

    [TestCase(CastNamespaces.Receiver, "LAUNCH", "LAUNCH_ERROR")]
    [TestCase(CastNamespaces.Receiver, "STOP", "INVALID_REQUEST")]
    [TestCase(CastNamespaces.Media, "LOAD", "LOAD_FAILED")]
    [TestCase(CastNamespaces.Media, "QUEUE_LOAD", "LOAD_FAILED")]
    [TestCase(CastNamespaces.Media, "PAUSE", "INVALID_REQUEST")]
    public async Task A_refused_request_gets_the_error_for_its_type_and_changes_nothing(
        string @namespace,
        string type,
        string error
    )
    {
        using var room = await LivingRoom.PlayingAsync();
        room.Network.Faults.Refuse(new(type));

        var reply = await room.Phone.RequestAsync(@namespace, new() { ["type"] = type, ["mediaSessionId"] = 1 });

        reply.Text("type").Should().Be(error);
        room.Tv.State.PlayerState.Should().Be(PlayerState.Playing);
    }
}
