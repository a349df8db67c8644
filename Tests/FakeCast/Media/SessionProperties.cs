using CastAcceptance.FakeCast;
using CsCheck;

namespace CastAcceptance.Tests;

/// <summary>Random requests, sensible and not, mixed with everything that can happen to a device.</summary>
public sealed class SessionProperties
{
    private const string Film = """{"contentId":"https://media.test/A.mp4"}""";
    private const string Slow = """{"contentId":"https://media.test/slow.mp4"}""";
    private const string WithAds = """
        {"contentId":"https://media.test/A.mp4","tracks":[{"trackId":1,"type":"TEXT"}],"breakClips":[{"id":"c","duration":9,"whenSkippable":2}],
         "breaks":[{"position":0,"breakClipIds":["c"]},{"position":20,"isEmbedded":true,"breakClipIds":["c","x"]},{"position":-1,"breakClipIds":["c"]}]}
        """;
    private const string Items =
        $$"""[{"media":{{WithAds}} },{"media":{"contentId":"bad"} },{"media":{{Slow}},"preloadTime":30},{"media":{{Film}} }]""";

    private static readonly string[] Requests =
    [
        $$"""{"type":"LOAD","media":{{Film}} }""",
        $$"""{"type":"LOAD","media":{{Slow}} }""",
        $$"""{"type":"LOAD","media":{{WithAds}} }""",
        $$"""{"type":"QUEUE_LOAD","items":{{Items}},"repeatMode":"REPEAT_ALL_AND_SHUFFLE"}""",
        $$"""{"type":"QUEUE_LOAD","items":{{Items}} }""",
        $$"""{"type":"QUEUE_INSERT","items":{{Items}} }""",
        """{"type":"QUEUE_REMOVE","itemIds":[1,3]}""",
        """{"type":"QUEUE_REORDER","itemIds":[2,1]}""",
        """{"type":"QUEUE_UPDATE","repeatMode":"REPEAT_SINGLE"}""",
        """{"type":"QUEUE_UPDATE","jump":2}""",
        """{"type":"QUEUE_SHUFFLE"}""",
        """{"type":"QUEUE_NEXT"}""",
        """{"type":"QUEUE_PREV"}""",
        """{"type":"QUEUE_GET_ITEMS"}""",
        """{"type":"PLAY"}""",
        """{"type":"PAUSE"}""",
        """{"type":"SEEK","currentTime":30}""",
        """{"type":"STOP"}""",
        """{"type":"SKIP_AD"}""",
        """{"type":"GET_STATUS"}""",
        """{"type":"PLAY_AGAIN"}""",
        """{"type":"EDIT_TRACKS_INFO","activeTrackIds":[1]}""",
        """{"type":"SET_PLAYBACK_RATE","playbackRate":2}""",
    ];

    private static readonly Gen<string> Field = SeededSamples.AnyOf(
        "media",
        "items",
        "itemIds",
        "currentTime",
        "relativeTime",
        "startIndex",
        "currentItemId",
        "currentItemIndex",
        "insertBefore",
        "jump",
        "shuffle",
        "repeatMode",
        "queueData",
        "activeTrackIds",
        "autoplay",
        "playbackRate",
        "textTrackStyle",
        "mediaSessionId"
    );

    private static readonly Gen<string> Value = SeededSamples.AnyOf(
        "null",
        "true",
        "0",
        "1",
        "2",
        "-3",
        "0.5",
        "1e300",
        "-2147483648",
        "\"text\"",
        "[]",
        "[null]",
        "[1,1]",
        "[{}]",
        """[{"itemId":1}]""",
        "{}",
        """{"items":[]}""",
        """{"items":[{}],"startIndex":0}""",
        """{"contentId":7,"tracks":3,"breaks":[5],"metadata":1}"""
    );

    private static readonly Gen<Action<LivingRoom>> Step = Gen.Frequency(
        (10, SeededSamples.AnyOf(Requests).Select(request => Send(request, null, null))),
        (8, Gen.Select(SeededSamples.AnyOf(Requests), Field, Value).Select(Send)),
        (5, Gen.Int[0, 90].Select<int, Action<LivingRoom>>(seconds => room => room.Advance(seconds))),
        (
            1,
            SeededSamples.AnyOf<Action<LivingRoom>>(
                room => room.Tv.CrashApp(),
                room => room.Tv.TakeOver(),
                room => room.Tv.DropLink(),
                room => room.Tv.SwitchOff()
            )
        )
    );

    [Test]
    public Task The_device_never_breaks_and_senders_always_know_its_state() =>
        SeededSamples.CheckAsync(Step.Array[10, 50], async steps =>
        {
            using var room = await LivingRoom.PlayingAsync("A", "A", "A");
            room.Network.Media.Declare(
                "https://media.test/slow.mp4",
                new MediaDeclaration { Duration = TimeSpan.FromSeconds(40), LoadTime = TimeSpan.FromSeconds(5) }
            );
            foreach (var step in steps)
            {
                step(room);
                if (!room.Phone.IsJoined)
                {
                    room.Tv.SwitchOn();
                    room.Tv.RestoreLink();

                    // Joining asks for the status, which a device keeps to itself until it has finished loading.
                    while (room.Tv.State.IsLoading)
                        room.Advance(1);
                    await room.Phone.LaunchAsync();
                }

                CheckInvariants(room);
            }
        });

    private static void CheckInvariants(LivingRoom room)
    {
        var state = room.Tv.State;
        room.Network.Journal.Problems.Select(problem => problem.Payload).Should().BeEmpty();
        state.Queue.Select(item => item.ItemId).Should().OnlyHaveUniqueItems();
        (state.CurrentItem is not null)
            .Should()
            .Be(state.MediaSessionId is not null, "a media session always has a current item");
        (state.MediaSessionId is not null).Should().Be(state.IsLoading || state.PlayerState != PlayerState.Idle);
        state.Position.Should().BeLessThanOrEqualTo(state.Duration ?? TimeSpan.Zero);
        if (state.PlayerState != PlayerState.Idle)
        {
            (room.LastStatus().Text("playerState"), room.LastStatus().Integer("currentItemId"))
                .Should()
                .Be((state.PlayerState.ToWire(), state.CurrentItem!.ItemId));
        }
    }

    private static Action<LivingRoom> Send(string request, string? field, string? value) =>
        room =>
        {
            var body = LivingRoom
                .Json(request)
                .With("requestId", 1)
                .With("mediaSessionId", room.Tv.State.MediaSessionId);
            if (field is not null)
                body[field] = JsonNode.Parse(value!);
            room.Phone.Send(CastNamespaces.Media, body.ToWire());
        };
}
