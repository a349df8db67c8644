using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class FakePhoneTests
{
    [Test]
    public async Task A_guest_joins_edits_the_queue_and_leaves()
    {
        using var room = await LivingRoom.PlayingAsync("A", "B", "C");
        using var guest = new FakePhone(room.Tv, "guest");

        await guest.JoinAsync();
        room.Tv.State.Senders.Should().Equal("phone", "guest");
        await guest.InsertAsync(room.Film("D"), beforeItemId: 2);
        await guest.RemoveAsync(2);
        await guest.MoveAsync(1);
        await guest.JumpToAsync(3);
        guest.Leave();

        room.Tv.State.Queue.Select(item => item.Title).Should().Equal("D", "C", "A");
        room.Tv.State.ToString().Should().Be("Playing \"C\" at 00:00");
        room.Tv.State.Senders.Should().Equal("phone");
    }

    [Test]
    public async Task Items_added_from_many_threads_at_once_are_all_kept()
    {
        using var room = await LivingRoom.PlayingAsync("first");
        var titles = Enumerable.Range(0, 20).Select(number => $"film-{number}").ToList();

        await Task.WhenAll(
            titles.Select(title =>
                Task.Run(async () =>
                {
                    using var guest = new FakePhone(room.Tv, title);
                    await guest.JoinAsync();
                    await guest.InsertAsync(room.Film(title));
                })
            )
        );

        room.Tv.State.Queue.Skip(1).Select(item => item.Title).Should().BeEquivalentTo(titles);
    }

    [Test]
    public async Task There_is_nothing_to_join_on_an_idle_tv()
    {
        using var room = new LivingRoom();

        await room
            .Phone.Awaiting(phone => phone.JoinAsync())
            .Should()
            .ThrowAsync<CastRequestException>()
            .WithMessage("*runs no app*");
    }

    [Test]
    public async Task A_request_that_gets_no_answer_is_named()
    {
        using var room = new LivingRoom();
        using var impatient = new FakePhone(room.Tv) { Timeout = TimeSpan.FromMilliseconds(1) };
        room.Network.Faults.Drop(new("LAUNCH"));

        await impatient
            .Awaiting(phone => phone.LaunchAsync())
            .Should()
            .ThrowAsync<CastRequestException>()
            .WithMessage("*did not answer LAUNCH*");
    }

    [Test]
    public async Task A_waiting_request_fails_when_the_session_ends()
    {
        using var room = await LivingRoom.PlayingAsync();
        room.Network.Faults.Hold(new("PAUSE"));
        var pause = room.Phone.PauseAsync();

        await room.Phone.StopAppAsync();

        await FluentActions
            .Awaiting(() => pause)
            .Should()
            .ThrowAsync<CastRequestException>()
            .WithMessage("*session*ended*");
    }
}
