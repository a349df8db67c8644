using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class DeviceRemoteTests
{
    [Test]
    public async Task The_remote_controls_playback_and_senders_hear_of_it()
    {
        using var room = await LivingRoom.PlayingAsync();

        room.Tv.Remote.Seek(TimeSpan.FromSeconds(10));
        room.Tv.Remote.SetPlaybackRate(2);
        room.Advance(5);
        room.Tv.Remote.Pause();
        room.Advance(5);
        room.Tv.Remote.Play();

        room.LastStatus().Number("currentTime").Should().Be(20);
        room.Tv.State.PlayerState.Should().Be(PlayerState.Playing);
    }

    [Test]
    public async Task The_remote_sets_the_devices_volume_and_not_the_streams()
    {
        using var room = await LivingRoom.PlayingAsync();

        room.Tv.Remote.SetVolume(0.3);
        room.Tv.Remote.SetMuted(true);

        (room.Tv.State.Volume, room.Tv.State.StreamVolume)
            .Should()
            .Be((new VolumeState(0.3, true), new VolumeState(1, false)));
        room.Phone.Received[^1].Json.Object("status").Object("volume").Flag("muted").Should().BeTrue();
    }

    [Test]
    public async Task The_remote_moves_through_a_queue()
    {
        using var room = await LivingRoom.PlayingAsync("A", "B", "C");
        var seen = new List<string?>();
        room.Tv.Remote.SetRepeatMode(RepeatMode.All);

        foreach (
            var press in new Action[]
            {
                room.Tv.Remote.Next,
                room.Tv.Remote.Finish,
                room.Tv.Remote.Next,
                room.Tv.Remote.Previous,
                room.Tv.Remote.Stop,
            }
        )
        {
            press();
            seen.Add(room.Tv.State.Title);
        }

        seen.Should().Equal("B", "C", "A", "C", null);
    }

    [Test]
    public async Task The_remote_chooses_tracks()
    {
        using var room = await LivingRoom.LaunchedAsync();
        await room.Phone.LoadAsync(
            room.Film("A") with
            {
                Extra = LivingRoom.Json(
                    """{"tracks":[{"trackId":1,"type":"TEXT","language":"en"},{"trackId":2,"type":"TEXT","language":"fr"}]}"""
                ),
            }
        );

        room.Tv.Remote.SelectTracks(2);

        room.Tv.State.Tracks.Single(track => track.IsActive).Language.Should().Be("fr");
    }

    [TestCase(PlayerState.Paused, null, "PAUSED", null)]
    [TestCase(PlayerState.Buffering, null, "BUFFERING", null)]
    [TestCase(PlayerState.Idle, null, "IDLE", null)]
    [TestCase(PlayerState.Idle, IdleReason.Finished, "IDLE", "FINISHED")]
    [TestCase(PlayerState.Idle, IdleReason.Cancelled, "IDLE", "CANCELLED")]
    [TestCase(PlayerState.Idle, IdleReason.Interrupted, "IDLE", "INTERRUPTED")]
    [TestCase(PlayerState.Idle, IdleReason.Error, "IDLE", "ERROR")]
    public async Task A_forced_state_is_reported_and_lasts(
        PlayerState state,
        IdleReason? reason,
        string reported,
        string? reportedReason
    )
    {
        using var room = await LivingRoom.PlayingAsync("A", "B");

        room.Tv.Remote.Force(state, reason);
        room.Advance(90);

        (room.LastStatus().Text("playerState"), room.LastStatus().Text("idleReason"))
            .Should()
            .Be((reported, reportedReason));
        (room.Tv.State.PlayerState, room.Tv.State.IdleReason, room.Tv.State.Position)
            .Should()
            .Be((state, reason, TimeSpan.Zero));
    }

    [Test]
    public async Task A_control_that_cannot_work_says_why()
    {
        using var room = await LivingRoom.PlayingAsync();

        room.Tv.Remote.Invoking(remote => remote.SkipAd())
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*refused SKIP_AD*Playing*");
        room.Tv.Remote.CloseApp();
        room.Tv.Remote.Invoking(remote => remote.Pause())
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*no media*no app running*");
    }
}
