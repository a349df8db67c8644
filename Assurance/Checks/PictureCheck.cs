using CastAcceptance.Browsing.Tabs;

namespace CastAcceptance.Assurance;

/// <summary>
/// Whether a viewer sees a moving picture. The video is photographed alone, so nothing around or over it counts as
/// motion.
/// </summary>
internal sealed class PictureCheck(Tab tab, Waiter waiter)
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

    private static readonly TimeSpan LongestFrame = TimeSpan.FromSeconds(1);

    private readonly Stopwatch sinceClockMoved = Stopwatch.StartNew();
    private LocalMedia? video;
    private Picture? picture;
    private int changes;

    private TimeSpan Limit => waiter.CheckLimit;

    private bool IsBlack => picture!.LitArea <= video!.Area * MostLitOfBlack;

    public async Task ShouldMoveAsync()
    {
        try
        {
            await WatchAsync(async () => await LookAsync() >= ChangesWanted);
        }
        finally
        {
            await ShowAsync(null);
        }

        var still = $"{video}, with no motion in {Words.Number(Limit.TotalSeconds)} s";
        if (changes < ChangesWanted)
            await FailAsync(Diagnose(), video is null ? "no video element" : still);
        if (!video!.IsProtected && !await WatchAsync(IsInSightAsync))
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
        if ((video = await LocalVideo.ReadFrontAsync(tab)) is null)
            return changes;
        picture = await PhotographAsync("alone");
        if (video.Position != videoBefore?.Position)
            sinceClockMoved.Restart();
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
            _ when sinceClockMoved.Elapsed > LongestFrame && (video.IsStarved || !video.IsRunning) =>
                $"{LocalVideo.Stalled}, and its picture with it",
            { HasPicture: false } => "The picture is black: the stream has no video that the browser can decode",
            { Area: 0 } => "The picture is hidden: the page does not draw the video",
            { IsProtected: true } => "The picture is frozen: the protected video shows no new frames",
            _ => IsBlack ? "The picture is black" : "The picture is frozen",
        };

    // Wherever painting the video white and then black makes a difference, the viewer can see it.
    private async Task<bool> IsInSightAsync()
    {
        try
        {
            video = await LocalVideo.ReadFrontAsync(tab) ?? video;
            var (white, black) = (await PhotographAsync("white"), await PhotographAsync("black"));
            return white.AreaBrighterThan(black, LeastContrast) > video!.Area * LeastInSight;
        }
        finally
        {
            await ShowAsync(null);
        }
    }

    private async Task<Picture> PhotographAsync(string view)
    {
        await ShowAsync(view);
        return new(await tab.ScreenshotAsync());
    }

    private Task ShowAsync(string? view) =>
        tab.RunInEachFrameAsync("showVideo", new Showing(video?.Id, view, video?.IsInTopFrame == false));

    private Task FailAsync(string failure, string seen) => waiter.FailAsync(new(failure, Waited: null, Expected, seen));

    private sealed record Showing(string? Id, string? View, bool IsFramed);
}
