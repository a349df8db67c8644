namespace CastAcceptance.FakeCast;

/// <summary>An item that is about to load, as an interceptor sees it.</summary>
public sealed class LoadRequest
{
    internal LoadRequest(JsonObject json) => Json = json;

    /// <summary>
    /// The LOAD request. Changes to <c>media</c>, <c>autoplay</c>, <c>currentTime</c> and <c>activeTrackIds</c> take
    /// effect.
    /// </summary>
    public JsonObject Json { get; }

    /// <summary>The request's <c>media</c>, to read or change.</summary>
    public JsonObject Media => Section(Json, "media");

    /// <summary>The id that the sender gave, which need not be a URL.</summary>
    public string? ContentId => Media.Text("contentId");

    /// <summary>The URL to play. When it is set, it beats the content id.</summary>
    public string? ContentUrl
    {
        get => Media.Text("contentUrl");
        set => Media["contentUrl"] = value;
    }

    /// <summary>The media's MIME type.</summary>
    public string? ContentType
    {
        get => Media.Text("contentType");
        set => Media["contentType"] = value;
    }

    /// <summary>The title in the media's metadata.</summary>
    public string? Title
    {
        get => Media.Title();
        set
        {
            var metadata = Section(Media, "metadata");
            metadata["metadataType"] ??= 0;
            metadata["title"] = value;
        }
    }

    internal MediaFailure? Failure { get; private set; }

    /// <summary>Fails the load with <c>LOAD_FAILED</c>.</summary>
    /// <param name="why">For the journal.</param>
    /// <param name="reason">The error's <c>reason</c>, such as <c>NOT_AVAILABLE_IN_REGION</c>.</param>
    public void Fail(string why, string? reason = null) => Failure = new(why, MediaFailure.LoadFailed, reason);

    private static JsonObject Section(JsonObject owner, string name) =>
        owner.Object(name) ?? (JsonObject)(owner[name] = new JsonObject());
}
