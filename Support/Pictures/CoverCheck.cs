namespace CastAcceptance.Support;

/// <summary>
/// Whether anything stays over a receiver's picture. The video is painted white and then black, and wherever that makes
/// less than the full difference, something covers or dims it. A logo, subtitles and a bar along an edge may.
/// </summary>
internal sealed class CoverCheck(Tab tab, Waiter waiter)
{
    // Out of 255.
    private const int LeastContrast = 190;
    private const int MostInTheMiddle = 5;
    private const double MostDimmed = 0.5;

    // A receiver may show the title and the controls for a while. The page's timers are moved on through that.
    private const int Skips = 4;
    private static readonly TimeSpan Skip = TimeSpan.FromSeconds(4);

    public async Task ShouldBeClearAsync(LocalMedia video)
    {
        var (camera, looks) = (new Camera(tab), 0);
        Cover? cover = null;
        async Task<bool> IsClearAsync()
        {
            if (looks++ is > 0 and <= Skips)
                await tab.RunInEachFrameAsync("linger", Skip.TotalMilliseconds);
            await tab.RunInEachFrameAsync("finishAnimations", true);
            cover = Measure([
                .. (await camera.PhotographAsync(video, "outline", "white", "black")).Select(png => new Picture(png)),
            ]);
            return cover is not ({ Dimmed: > MostDimmed } or { InTheMiddle: > MostInTheMiddle });
        }

        var isClear = false;
        while (!isClear && looks <= Skips)
            isClear = await IsClearAsync();
        isClear = isClear || await waiter.HappensSoonAsync(IsClearAsync);
        await tab.RunInEachFrameAsync("stayBehind", true);
        if (isClear)
        {
            if (cover is null)
                waiter.NotChecked("The video cannot be photographed, so something may cover it.");
            return;
        }
        var by = await tab.GatherAsync<string>("coverOf", video.Id) is [var selector, ..] ? $", by {selector}" : "";
        var (failure, seen) =
            cover!.Dimmed > MostDimmed
                ? (
                    "The picture is hidden or veiled: the receiver covers its video",
                    $"{Words.Percent(cover.Dimmed)} of the picture covered or dimmed{by}"
                )
                : (
                    "Something covers the middle of the picture, as a spinner would",
                    $"the middle of the picture covered{by}"
                );
        await waiter.FailAsync(
            new(
                failure,
                Waited: null,
                $"A clear picture, {Words.Number(Skips * Skip.TotalSeconds)} s into playback",
                seen
            )
            {
                Subject = EventSource.Tv,
            }
        );
    }

    private static Cover? Measure(Picture[] shots)
    {
        if (shots[0].ContrastInWhite(shots[1], shots[2]).ToList() is not [_, ..] squares)
            return null;
        var (left, top) = (squares.Min(each => each.X), squares.Min(each => each.Y));
        var (width, height) = (squares.Max(each => each.X) - left + 1.0, squares.Max(each => each.Y) - top + 1.0);
        var dimmed = squares.FindAll(each => each.Contrast < LeastContrast);
        return new(
            (double)dimmed.Count / squares.Count,
            dimmed.Count(each =>
                (each.X - left) / width is >= 0.35 and < 0.65 && (each.Y - top) / height is >= 0.35 and < 0.6
            )
        );
    }

    /// <param name="Dimmed">A share of the picture.</param>
    /// <param name="InTheMiddle">A number of squares.</param>
    private sealed record Cover(double Dimmed, int InTheMiddle);
}
