using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class FakeChromecastTests
{
    [Test]
    public async Task The_tv_plays_on_while_its_link_is_down()
    {
        using var room = await LivingRoom.PlayingAsync();
        var session = room.Tv.State.App!.SessionId;

        room.Tv.DropLink();
        room.Advance(20);
        await room
            .Phone.Awaiting(phone => phone.JoinAsync())
            .Should()
            .ThrowAsync<CastRequestException>()
            .WithMessage("*cannot reach*");
        room.Tv.RestoreLink();
        await room.Phone.JoinAsync();

        room.LastStatus().Number("currentTime").Should().Be(20);
        room.Tv.State.App!.SessionId.Should().Be(session);
    }

    [Test]
    public async Task Switching_off_ends_the_app_without_a_word()
    {
        using var room = await LivingRoom.PlayingAsync();
        var heard = room.Phone.Received.Count;

        room.Tv.SwitchOff();
        room.Tv.SwitchOn();

        room.Phone.Received.Should().HaveCount(heard);
        room.Phone.IsJoined.Should().BeFalse();
        room.Tv.State.App.Should().BeNull();
    }

    [Test]
    public async Task A_crash_closes_the_session_with_no_last_media_status()
    {
        using var room = await LivingRoom.PlayingAsync();
        var heard = room.Phone.Received.Count;

        room.Tv.CrashApp();
        room.Advance(120);

        room.Phone.Received.Skip(heard).Select(message => message.Type).Should().Equal("CLOSE", "RECEIVER_STATUS");
    }

    [Test]
    public async Task Another_app_takes_the_device_over()
    {
        using var room = await LivingRoom.PlayingAsync();

        room.Tv.TakeOver("Cooking Channel");

        room.Phone.IsJoined.Should().BeFalse();
        room.Tv.State.ToString().Should().Be("Idle in \"Cooking Channel\", with nothing loaded");
    }

    [Test]
    public async Task A_transfer_keeps_the_session_id_the_queue_and_the_position()
    {
        using var room = await LivingRoom.PlayingAsync("A", "B");
        var speaker = room.Network.AddDevice("Speaker", new() { Kind = DeviceKind.Speaker });
        var session = room.Tv.State.App!.SessionId;
        room.Advance(50);

        room.Tv.TransferTo(speaker);
        room.Advance(15);

        speaker.State.ToString().Should().Be("Playing \"B\" at 00:05");
        speaker.State.App!.SessionId.Should().Be(session);
        room.Tv.State.App.Should().BeNull();
    }

    [Test]
    public async Task A_transfer_to_a_device_that_is_off_is_refused()
    {
        using var room = await LivingRoom.PlayingAsync();
        var other = room.Network.AddDevice("Bedroom TV");
        other.SwitchOff();

        room.Tv.Invoking(tv => tv.TransferTo(other))
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*Bedroom TV*reachable*");
        room.Tv.State.PlayerState.Should().Be(PlayerState.Playing);
    }

    [TestCase(true)]
    [TestCase(false)]
    public async Task An_app_left_paused_closes_only_with_idle_timeouts(bool timeouts)
    {
        using var room = await LivingRoom.LaunchedAsync(device: new() { IdleTimeouts = timeouts });
        await room.Phone.LoadAsync(room.Film("A") with { Autoplay = false });

        room.Advance((20 * 60) - 1);
        room.Phone.IsJoined.Should().BeTrue();
        room.Advance(1);

        room.Phone.IsJoined.Should().Be(!timeouts);
    }
}
