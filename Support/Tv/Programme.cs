namespace CastAcceptance.Support;

/// <summary>What tells one programme from another on a TV. A custom receiver may go by any of these.</summary>
internal sealed record Programme(
    string? ContentId,
    string? ContentUrl,
    string? Entity,
    string? CustomData,
    string? Title
)
{
    public static Programme Of(JsonObject? media) =>
        new(
            media.Text("contentId"),
            media.Text("contentUrl"),
            media.Text("entity"),
            media?["customData"]?.ToJsonString(),
            media.Title()
        );

    public static Programme On(DeviceState state) => Of(CastJson.Parse(state.MediaJson ?? "{}"));

    /// <summary>To follow their number, as in <c>2 loads: "One" and "Two"</c>.</summary>
    public static string TitlesIn(IEnumerable<JournalEntry> loads) =>
        loads.Select(MediaOf).Select(media => media.Title() ?? media.Url()?.Split('?')[0]).ToList() is [_, ..] titles
            ? $": {Words.List(titles)}"
            : "";

    /// <summary>The media that a LOAD or a QUEUE_LOAD starts with.</summary>
    public static JsonObject? MediaOf(JournalEntry load)
    {
        var request = CastJson.Parse(load.Payload!);
        var queue = request.Object("queueData") ?? request;
        return queue.Objects("items").ElementAtOrDefault((int)(queue.Number("startIndex") ?? 0)).Object("media")
            ?? request.Object("media");
    }
}
