namespace CastAcceptance.FakeCast;

/// <summary>The tracks of a loaded item, and which of them are on.</summary>
internal sealed class TrackSelection
{
    public const string TextType = "TEXT";
    public const string AudioType = "AUDIO";

    private readonly JsonObject media;
    private List<int> hiddenText = [];

    /// <summary>Adds the tracks that were found in the stream to those that the sender listed.</summary>
    public TrackSelection(JsonObject media, JsonArray? requested, IReadOnlyList<StreamTrack> inStream)
    {
        this.media = media;
        media.EnsureLists("tracks");
        Active = [.. Ids(requested).Intersect(Ids(Tracks))];
        var listed = Tracks.Select(track => track.Text("type")).ToHashSet();
        var id = Ids(Tracks).DefaultIfEmpty().Max();
        foreach (var track in inStream.Where(track => track.Type == TextType || !listed.Contains(track.Type)))
        {
            media.Array("tracks")!.Add(track.ToJson(++id));
            if (track.Type == AudioType && !Active.Intersect(OfType(AudioType)).Any())
                Active.Add(id);
        }
    }

    public List<int> Active { get; set; }

    private IEnumerable<JsonObject> Tracks => media.Objects("tracks");

    /// <summary>Whether every track has an id and a type.</summary>
    public static bool AreWellFormed(JsonObject media) =>
        (media.Array("tracks") ?? []).All(track =>
            track is JsonObject && track["trackId"] is not null && track["type"] is not null
        );

    /// <summary>Whether these tracks exist, with at most one of audio and one of video.</summary>
    public static bool CanActivate(JsonObject media, JsonArray? ids)
    {
        var types = media.Objects("tracks").ToLookup(track => Id(track["trackId"]), track => track.Text("type"));
        var wanted = ids?.Select(Id).ToList() ?? [];
        return wanted.TrueForAll(id => id is not null && types.Contains(id))
            && wanted.CountBy(id => types[id].First() ?? "").All(count => count.Key == TextType || count.Value == 1);
    }

    public static IEnumerable<int> Ids(JsonArray? ids) => ids?.Select(Id).OfType<int>() ?? [];

    // The real receiver compares ids loosely, so "1" is track 1.
    public static int? Id(JsonNode? id) =>
        id.AsInteger() ?? (int.TryParse(id.AsText(), out var parsed) ? parsed : null);

    /// <summary>Turns on the first track of a type in a language, in place of the others of that type.</summary>
    public bool ChooseLanguage(string type, string language)
    {
        bool Speaks(JsonObject track) =>
            track.Text("language") is { } spoken
            && (
                spoken.StartsWith(language, StringComparison.OrdinalIgnoreCase)
                || language.StartsWith(spoken, StringComparison.OrdinalIgnoreCase)
            );

        var match = Tracks.FirstOrDefault(track => track.Text("type") == type && Speaks(track));
        if (Id(match?["trackId"]) is not { } id)
            return false;

        Active = [.. Active.Except(OfType(type)), id];
        return true;
    }

    /// <summary>Hides text, or brings back what was hidden. False if there are no text tracks.</summary>
    public bool ShowText(bool show)
    {
        var text = OfType(TextType);
        var showing = Active.Intersect(text).ToList();
        if (show && showing.Count == 0)
            Active.AddRange(hiddenText.Count > 0 ? hiddenText : text.Take(1));
        else if (!show && showing.Count > 0)
            (hiddenText, Active) = (showing, [.. Active.Except(showing)]);
        return text.Count > 0;
    }

    private static IEnumerable<int> Ids(IEnumerable<JsonObject> tracks) =>
        tracks.Select(track => Id(track["trackId"])).OfType<int>();

    private List<int> OfType(string type) => [.. Ids(Tracks.Where(track => track.Text("type") == type))];
}
