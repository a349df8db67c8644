namespace CastAcceptance.Support;

/// <summary>Something that a sender can ask of the media, by the name that steps use.</summary>
/// <param name="Bit">Advertises it in supportedMediaCommands. Zero if every receiver has it.</param>
/// <param name="Json">The request. Null if it needs a value, and so has a step of its own.</param>
internal sealed record MediaCommand(string Name, int Bit, string? Json)
{
    private static readonly MediaCommand[] All =
    [
        new("play", 0, """{"type":"PLAY"}"""),
        new("stop", 0, """{"type":"STOP"}"""),
        new("pause", 1, """{"type":"PAUSE"}"""),
        new("seek", 2, null),
        new("volume", 4, null),
        new("mute", 8, """{"type":"SET_VOLUME","volume":{"muted":true}}"""),
        new("next", 64, """{"type":"QUEUE_UPDATE","jump":1}"""),
        new("previous", 128, """{"type":"QUEUE_UPDATE","jump":-1}"""),
        new("shuffle", 256, """{"type":"QUEUE_SHUFFLE"}"""),
        new("skip ad", 512, """{"type":"SKIP_AD"}"""),
        new("repeat all", 1024, """{"type":"QUEUE_UPDATE","repeatMode":"REPEAT_ALL"}"""),
        new("repeat one", 2048, """{"type":"QUEUE_UPDATE","repeatMode":"REPEAT_SINGLE"}"""),
        new("subtitles off", 4096, """{"type":"EDIT_TRACKS_INFO","activeTrackIds":[]}"""),
        new("subtitles on", 4096, """{"type":"EDIT_TRACKS_INFO","activeTrackIds":[1]}"""),
        new("speed", 8192, null),
        new("like", 16_384, """{"type":"USER_ACTION","userAction":"LIKE"}"""),
        new("dislike", 32_768, """{"type":"USER_ACTION","userAction":"DISLIKE"}"""),
        new("follow", 65_536, """{"type":"USER_ACTION","userAction":"FOLLOW"}"""),
        new("unfollow", 131_072, """{"type":"USER_ACTION","userAction":"UNFOLLOW"}"""),
        new("transfer", 262_144, """{"type":"STORE_SESSION"}"""),
    ];

    public JsonObject Request =>
        CastJson.Parse(Json) ?? throw new WrongStepException($"\"{Name}\" needs a value, so it has a step of its own.");

    public static MediaCommand Named(string name) =>
        All.FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new WrongStepException(
            $"There is no command \"{name}\". The commands are {Words.List(All.Select(each => each.Name))}."
        );

    public static IEnumerable<string> NamesIn(int? bits) =>
        All.Where(each => (bits & each.Bit) > 0).Select(each => each.Name);

    public bool IsIn(int? bits) => Bit == 0 || (bits & Bit) > 0;
}
