namespace CastAcceptance.Support;

/// <summary>
/// Whether a viewer sees a moving picture. The video is photographed alone, so nothing around or over it counts as
/// motion.
/// </summary>
/// <param name="subject">Whether the tab is a viewer's or a receiver's.</param>
internal sealed class PictureCheck(Tab tab, Waiter waiter, EventSource subject = EventSource.Page)
{
    // One change may be only the first frame arriving, or a switch of quality.
    private const int ChangesWanted = 2;

    // On a busy machine the time may run out before enough screenshots have been taken to judge by.
    private const int FewestLooks = 4;

    // Shares of the video's area. A channel's logo may be lit on a black picture, and bars may take most of a
    // letterboxed one.
    private const double MostLitOfBlack = 0.02;
    private const double LeastInSight = 0.1;

    // An overlay may dim the video to a tenth and still leave it in sight.
    private const int LeastContrast = 24;

    private const string Expected = "A picture that moves";
    private const string Covered = "The picture is hidden: the page covers the video, or does not draw it";

    private readonly Camera camera = new(tab);
    private LocalMedia? video;
    private Picture? picture;
    private int changes;
    private bool isClockStill;

    private TimeSpan Limit => waiter.CheckLimit;

    private bool IsBlack => picture!.LitArea <= video!.Area * MostLitOfBlack;

    public async Task ShouldMoveAsync()
    {
        // While the video is shown alone, the page is not as a viewer sees it.
        await waiter.PhotographAsync();

        try
        {
            await WatchAsync(async () => await LookAsync() >= ChangesWanted);
        }
        finally
        {
            await camera.RestoreAsync();
        }
        var still = $"{video}, with no motion in {Words.Number(Limit.TotalSeconds)} s";
        if (changes < ChangesWanted)
            await FailAsync(Diagnose(), video is null ? "no video element" : still);
        if (subject == EventSource.Tv)
            await new CoverCheck(tab, waiter).ShouldBeClearAsync(video!);
        else if (!video!.IsProtected && !await WatchAsync(IsInSightAsync))
            await FailAsync(Covered, $"{video}, out of sight");
    }

    // The headline depends on what was seen, so the wait itself must not fail.
    private Task<bool> WatchAsync(Func<Task<bool>> look)
    {
        var (clock, looks) = (Stopwatch.StartNew(), 0);
        return waiter.UntilAsync(
            new Expectation<bool>("The picture could not be judged", Expected)
            {
                Look = look,
                Holds = seen => seen || (++looks >= FewestLooks && clock.Elapsed >= Limit),
            },
            TimeSpan.MaxValue
        );
    }

    private async Task<int> LookAsync()
    {
        var (videoBefore, pictureBefore) = (video, picture);
        if ((video = await ReadVideoAsync()) is null)
            return changes;
        picture = new(await camera.KeepViewAsync(video, "alone"));
        isClockStill = video.Position == videoBefore?.Position;
        if (video.Id != videoBefore?.Id)
            return changes;

        // Protected video photographs black, so there the decoder's count of frames stands in for the picture.
        var moved =
            video.IsProtected && IsBlack
                ? video.DecodedFrames > videoBefore.DecodedFrames
                : picture.HasMovedSince(pictureBefore!);
        return moved ? ++changes : changes;
    }

    private string Diagnose() =>
        video switch
        {
            null => "The page has no video",
            { IsPlaying: false } when isClockStill => $"{LocalVideo.Stalled}, and its picture with it",
            { HasPicture: false } => "The picture is black: the stream has no video that the browser can decode",
            { Area: 0 } => "The picture is hidden: the page does not draw the video",
            { IsProtected: true } => "The picture is frozen: the protected video shows no new frames",
            _ => IsBlack ? "The picture is black" : "The picture is frozen",
        };

    // Wherever painting the video white and then black makes a difference, the viewer can see it.
    private async Task<bool> IsInSightAsync()
    {
        video = await ReadVideoAsync() ?? video!;
        var shots = await camera.PhotographAsync(video, "white", "black");
        return new Picture(shots[0]).AreaBrighterThan(new(shots[1]), LeastContrast) > video.Area * LeastInSight;
    }

    private async Task<LocalMedia?> ReadVideoAsync() =>
        subject == EventSource.Tv
            ? (await MainMedia.ReadAsync(tab)).FirstOrDefault(media => media.IsVideo)
            : await LocalVideo.ReadFrontAsync(tab);

    private Task FailAsync(string failure, string seen) =>
        waiter.FailAsync(new(failure, Waited: null, Expected, seen) { Subject = subject });
}
