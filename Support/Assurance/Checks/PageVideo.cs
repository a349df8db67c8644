using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>A video element, as agent/picture.ts describes it.</summary>
internal sealed record PageVideo(
    string Id, double Area, bool IsRunning, bool IsStarved, bool HasPicture, bool IsProtected, double Position, long DecodedFrames, string? Error)
{
    public Frame? Frame { get; init; }

    /// <summary>The programme: the largest video, or one of much the same size that runs, as an advert in front of it does.</summary>
    public static async Task<PageVideo?> FindAsync(Tab tab)
    {
        var lists = await Task.WhenAll(tab.Frames.Select(async frame => (await tab.AskAsync<PageVideo[]>(frame, "videos") ?? []).Select(video => video with { Frame = frame })));
        var all = lists.SelectMany(list => list).OrderByDescending(video => video.Area).ToList();
        return all.Find(video => video.IsRunning && video.Area >= all[0].Area / 2) ?? all.FirstOrDefault();
    }

    public override string ToString() =>
        $"{(Error is not null ? $"failed with \"{Error}\"" : !IsRunning ? "paused or ended" : IsStarved ? "waiting for data" : "playing")} at {Timecode.Format(Position)}";
}
