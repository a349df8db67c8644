using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>What the recorded traces do not cover.</summary>
public sealed class MediaReceiverTests
{
    private const string Channel = "https://media.test/live.m3u8";

    [Test]
    public async Task Senders_learn_the_position_after_time_is_skipped()
    {
        using var room = await LivingRoom.PlayingAsync("A", "B");

        room.Advance(75);

        (room.LastStatus().Number("currentItemId"), room.LastStatus().Number("currentTime")).Should().Be((2, 15));
    }

    [Test]
    public async Task A_live_stream_starts_at_its_edge_and_its_window_pushes_a_paused_viewer_along()
    {
        using var room = await LivingRoom.LaunchedAsync();
        room.Network.Media.Declare(Channel, new MediaDeclaration { LiveWindow = TimeSpan.FromSeconds(100) });
        await room.Phone.LoadAsync(new(Channel));
        room.LastStatus().Object("media").Number("duration").Should().Be(-1);
        room.Tv.State.Position.Should().Be(TimeSpan.FromSeconds(100));

        await room.Phone.PauseAsync();
        room.Advance(300);

        room.LastStatus()
            .Object("liveSeekableRange")!
            .ToWire()
            .Should()
            .Be("""{"start":300,"end":400,"isMovingWindow":true,"isLiveDone":false}""");
        room.Tv.State.Position.Should().Be(TimeSpan.FromSeconds(300));
        await room.Phone.SeekAsync(TimeSpan.FromHours(1));
        room.Tv.State.Position.Should().Be(TimeSpan.FromSeconds(400));
    }

    [Test]
    public async Task Up_next_is_announced_and_withdrawn_when_the_item_goes()
    {
        using var room = await LivingRoom.PlayingAsync("A");
        await room.Phone.InsertAsync(room.Film("B") with { PreloadTime = TimeSpan.FromSeconds(10) });

        room.Advance(49);
        room.Tv.State.PreloadedItem.Should().BeNull();
        room.Advance(1);
        room.Tv.State.PreloadedItem!.Title.Should().Be("B");

        await room.Phone.RemoveAsync(2);
        room.LastStatus().ContainsKey("preloadedItemId").Should().BeFalse();
    }

    [Test]
    public async Task Skipped_time_is_spent_on_ads_as_well_as_content()
    {
        using var room = await LivingRoom.LaunchedAsync();
        await room.Phone.LoadAsync(
            room.Film("A") with
            {
                Extra = LivingRoom.Json(
                    """
                    {"breakClips":[{"id":"ad","title":"Soap","duration":20,"whenSkippable":5}],"breaks":[{"id":"mid","position":10,"breakClipIds":["ad"]}]}
                    """
                ),
            }
        );

        room.Advance(16);
        room.Tv.State.AdBreak.Should()
            .Be(new AdBreakState("mid", "ad", "Soap", TimeSpan.FromSeconds(6), TimeSpan.FromSeconds(20), true));

        room.Tv.Remote.SkipAd();
        room.Advance(1);
        room.Tv.State.ToString().Should().Be("Playing \"A\" at 00:11");
    }

    [Test]
    public async Task Repeating_an_item_that_is_over_at_once_gives_control_back()
    {
        using var room = await LivingRoom.LaunchedAsync();

        await room.Phone.LoadQueueAsync([room.Film("A") with { StartTime = TimeSpan.FromHours(1) }], RepeatMode.One);
        room.Advance(10);

        room.Tv.State.ToString().Should().Be("Playing \"A\" at 01:00");
    }

    [Test]
    public async Task A_queue_of_ten_thousand_bad_items_is_worked_through_to_the_good_one()
    {
        using var room = await LivingRoom.LaunchedAsync();

        await room.Phone.LoadQueueAsync([
            .. Enumerable.Repeat(new CastMedia("relative.mp4"), 9_999),
            room.Film("last"),
        ]);

        room.Tv.State.CurrentItem!.ItemId.Should().Be(10_000);
    }

    [Test]
    public async Task Without_strict_media_nothing_is_fetched_and_the_senders_duration_is_believed()
    {
        using var room = await LivingRoom.LaunchedAsync(new() { StrictMedia = false });

        await room.Phone.LoadAsync(new("blob:https://player.test/1") { Extra = new() { ["duration"] = 42 } });

        room.Tv.State.Duration.Should().Be(TimeSpan.FromSeconds(42));
    }

    [TestCase("USER_ACTION")]
    [TestCase("STORE_SESSION")]
    public async Task A_real_request_that_is_not_implemented_is_a_problem_by_name(string type)
    {
        using var room = await LivingRoom.PlayingAsync();

        await room
            .Phone.Awaiting(phone => phone.CommandAsync(type))
            .Should()
            .ThrowAsync<CastRequestException>()
            .WithMessage("*NOT_SUPPORTED*");

        room.Network.Journal.Problems.Should().ContainSingle().Which.Summary.Should().Contain(type);
    }

    [TestCase("")]
    [TestCase("[1]")]
    [TestCase("""{"type":"PAUSE","requestId":"7","mediaSessionId":1}""")]
    [TestCase("""{"type":"PAUSE","requestId":1e999,"mediaSessionId":1}""")]
    [TestCase("""{"type":"\ud800","requestId":7}""")]
    [TestCase("""{"type":7,"type":{},"requestId":7,"mediaSessionId":1}""")]
    public async Task A_malformed_message_changes_nothing(string text)
    {
        using var room = await LivingRoom.PlayingAsync();

        room.Phone.Send(CastNamespaces.Media, text);

        room.Tv.State.PlayerState.Should().Be(PlayerState.Playing);
        room.Network.Journal.Entries.Should()
            .OnlyContain(entry => entry.Kind != JournalEntryKind.Problem && entry.Summary.Length > 0);
    }
}
