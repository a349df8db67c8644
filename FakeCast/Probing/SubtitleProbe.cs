using System.Text.Json.Nodes;

namespace CastAcceptance.FakeCast;

/// <summary>Checks subtitle files that the sender lists beside the stream.</summary>
internal static class SubtitleProbe
{
    /// <summary>The text tracks that name a file. The others name a track inside the stream.</summary>
    public static IEnumerable<JsonObject> SideLoaded(JsonObject media) =>
        media
            .Objects("tracks")
            .Where(track =>
                track.Text("type") == TrackSelection.TextType
                && track.Flag("isInband") != true
                && track.Text("trackContentId") is { Length: > 0 } id
                && !MediaUrl.IsInline(id)
                && (MediaUrl.Parse(id) is not null || !MediaUrl.LooksLikeId(id))
            );

    public static async Task<Complaint?> CheckAsync(Fetcher fetcher, JsonObject track, bool isActive)
    {
        var address = track.Text("trackContentId")!;
        if (MediaUrl.Parse(address) is not { } url)
            return new(new($"the subtitles' address {MediaUrl.Complaint(address)}", MediaFailure.Text), isActive);

        // A TV fetches a track only when it is turned on, so one that is merely missing harms nothing until then.
        var fatal = isActive;
        try
        {
            using var file = await fetcher.OpenAsync(url, MediaFailure.Text).ConfigureAwait(false);
            fatal = true;
            file.RequireCors("subtitles");
            return null;
        }
        catch (UnplayableException unplayable)
        {
            return new(unplayable.Failure, fatal);
        }
    }

    internal sealed record Complaint(MediaFailure Failure, bool IsFatal);
}
