using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class ReceiverAppTests
{
    private const string AppId = "ABCD1234";
    private const string Chat = "urn:x-cast:com.example.chat";

    [Test]
    public async Task A_reply_reaches_one_sender_and_a_broadcast_reaches_all()
    {
        using var room = new LivingRoom();
        using var guest = new FakePhone(room.Tv, "guest");
        room.Network.Apps.Register(AppId)
            .Listen(Chat, message =>
            {
                message.Reply($"got {message.Text}");
                message.Broadcast("somebody spoke");
            });
        await room.Phone.LaunchAsync(AppId);
        await guest.JoinAsync();

        room.Phone.Send(Chat, "hello");
        room.Tv.Broadcast(Chat, "goodbye");

        Heard(room.Phone).Should().Equal("got hello", "somebody spoke", "goodbye");
        Heard(guest).Should().Equal("somebody spoke", "goodbye");
    }

    [Test]
    public async Task A_namespace_added_to_a_running_app_is_announced()
    {
        using var room = await LivingRoom.LaunchedAsync();

        room.Network.Apps.Register(FakeChromecast.DefaultMediaReceiverAppId)
            .Listen(Chat, message => message.Reply(message.Text));

        room.Phone.Received[^1].Text.Should().Contain("RECEIVER_STATUS").And.Contain(Chat);
    }

    [Test]
    public async Task An_interceptor_resolves_every_item_of_a_queue_even_while_time_is_skipped()
    {
        using var room = new LivingRoom();
        room.Network.Apps.Register(AppId)
            .InterceptLoad(
                async (load, _) =>
                {
                    await Task.Yield();
                    (load.ContentUrl, load.Title) = (room.Film(load.ContentId!).ContentId, $"Film {load.ContentId}");
                }
            );
        await room.Phone.LaunchAsync(AppId);
        await room.Phone.LoadQueueAsync([new("one"), new("two"), new("three")]);

        await room.Network.AdvanceAsync(TimeSpan.FromSeconds(130));

        room.Tv.State.ToString().Should().Be("Playing \"Film three\" at 00:10");
        room.Tv.State.App!.StatusText.Should().Be("Casting: Film three");
    }

    [Test]
    public async Task An_interceptor_can_fail_the_load()
    {
        using var room = new LivingRoom();
        room.Network.Apps.Register(AppId)
            .InterceptLoad(
                (load, _) =>
                {
                    load.Fail("no such programme", "NOT_AVAILABLE_IN_REGION");
                    return Task.CompletedTask;
                }
            );
        await room.Phone.LaunchAsync(AppId);

        await room
            .Phone.Awaiting(phone => phone.LoadAsync(new("missing")))
            .Should()
            .ThrowAsync<CastRequestException>()
            .WithMessage("*LOAD_FAILED (NOT_AVAILABLE_IN_REGION): no such programme");
        room.Network.Journal.Problems.Should().BeEmpty();
    }

    [Test]
    public async Task An_interceptor_that_throws_fails_the_load_and_the_scenario()
    {
        using var room = new LivingRoom();
        room.Network.Apps.Register(AppId).InterceptLoad((_, _) => throw new InvalidOperationException("a slip"));
        await room.Phone.LaunchAsync(AppId);

        await room.Phone.Awaiting(phone => phone.LoadAsync(new("any"))).Should().ThrowAsync<CastRequestException>();

        room.Network.Journal.Problems.Should().ContainSingle().Which.Summary.Should().Contain("a slip");
    }

    [TestCase("episode-42")]
    [TestCase("show.s01e01")]
    public async Task An_unknown_app_is_trusted_to_resolve_ids_but_not_blobs(string id)
    {
        using var room = new LivingRoom(new() { RunUnknownApps = true });
        await room.Phone.LaunchAsync(AppId);

        await room.Phone.LoadAsync(new(id));

        room.Tv.State.PlayerState.Should().Be(PlayerState.Playing);
        await room
            .Phone.Awaiting(phone => phone.LoadAsync(new("blob:https://player.test/1")))
            .Should()
            .ThrowAsync<CastRequestException>();
    }

    private static IEnumerable<string> Heard(FakePhone phone) =>
        phone.Received.Where(message => message.Namespace == Chat).Select(message => message.Text);
}
