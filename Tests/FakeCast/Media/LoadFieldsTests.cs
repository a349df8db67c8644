using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>Odd values in a load. Each was also sent to Google's CAF 3.0.0105, which plays just those that the fake plays.</summary>
public sealed class LoadFieldsTests
{
    [TestCase("LOAD", """{ "queueData": { "items": [ITEM], "repeatMode": false } }""", null)]
    [TestCase("LOAD", """{ "queueData": { "items": [ITEM], "repeatMode": "AGAIN" } }""", null)]
    [TestCase("LOAD", """{ "queueData": { "items": [ITEM], "startIndex": false } }""", null)]
    [TestCase("LOAD", """{ "queueData": { "items": [ITEM, ITEM], "startIndex": "1" } }""", null)]
    [TestCase("LOAD", """{ "queueData": { "items": [{ "itemId": 7, "media": MEDIA }] } }""", null)]
    [TestCase("LOAD", """{ "media": MEDIA, "activeTrackIds": false, "queueData": { "repeatMode": 0 } }""", null)]
    [TestCase("LOAD", """{ "media": MEDIA, "currentTime": "5", "autoplay": 1 }""", null)]
    [TestCase("QUEUE_LOAD", """{ "items": [ITEM], "repeatMode": "" }""", null)]
    [TestCase("LOAD", """{ "autoplay": true }""", "neither media nor queueData.items")]
    [TestCase("LOAD", """{ "queueData": { "items": [ITEM], "startIndex": 3 } }""", "queueData.startIndex")]
    [TestCase("LOAD", """{ "media": MEDIA, "playbackRate": "1" }""", "playbackRate")]
    [TestCase("LOAD", """{ "media": MEDIA, "playbackRate": 0 }""", "playbackRate")]
    [TestCase("LOAD", """{ "media": MEDIA, "activeTrackIds": [1] }""", "activeTrackIds")]
    [TestCase("QUEUE_LOAD", """{ "items": [ITEM], "repeatMode": true }""", "repeatMode")]
    [TestCase("QUEUE_LOAD", """{ "items": [ITEM], "startIndex": "0" }""", "startIndex")]
    [TestCase("QUEUE_LOAD", """{ "items": [{ "itemId": 7, "media": MEDIA }] }""", "itemId")]
    [TestCase("QUEUE_LOAD", """{ "items": [{ "preloadTime": "5", "media": MEDIA }] }""", "preloadTime")]
    [TestCase("QUEUE_LOAD", """{ "items": [{}] }""", "no media")]
    public async Task A_load_plays_or_is_refused_for_a_named_field(string type, string fields, string? fault)
    {
        using var room = await LivingRoom.LaunchedAsync();
        var media = room.Film("A").ToLoad()["media"]!.ToJsonString();
        var load = LivingRoom.Json(fields.Replace("ITEM", """{ "media": MEDIA }""").Replace("MEDIA", media));

        var answer = await room.Phone.RequestAsync(CastNamespaces.Media, load.With("type", type));

        answer.Text("type").Should().Be(fault is null ? "MEDIA_STATUS" : "INVALID_REQUEST");
        if (fault is null)
            room.Tv.State.PlayerState.Should().Be(PlayerState.Playing);
        else
            room.Tv.State.LastLoadFailure.Should().Contain(fault);
    }
}
