namespace CastAcceptance.FakeCast;

/// <summary>An audio or text track that a manifest lists.</summary>
internal sealed record StreamTrack(string Type, string? Name, string? Language)
{
    public const int MaxInStream = 100;

    public JsonObject ToJson(int id) =>
        new JsonObject { ["trackId"] = id, ["type"] = Type }
            .With("subtype", Type == TrackSelection.TextType ? "SUBTITLES" : null)
            .With("name", Name)
            .With("language", Language);
}
