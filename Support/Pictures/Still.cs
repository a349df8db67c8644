using StbImageSharp;

namespace CastAcceptance.Support;

/// <summary>One frame of a video, so coarse that its size, its codec and its screen make no difference.</summary>
internal sealed class Still
{
    private const int Columns = 12;
    private const int Rows = 8;
    private const int Channels = 3;
    private const int SmallestSide = 32;
    private const double FlattestUseful = 8;
    private const double LeastOfSame = 0.95;
    private const double MostOfOther = 0.8;

    // Each less the mean of all.
    private readonly double[] levels;

    private Still(double[] levels)
    {
        var mean = levels.Average();
        this.levels = [.. levels.Select(level => level - mean)];
    }

    private double Spread => Math.Sqrt(levels.Average(level => level * level));

    /// <summary>Null if the frame is flat, or is not whole in the window.</summary>
    public static async Task<Still?> TakeAsync(Tab tab, LocalMedia video) =>
        video.HasPicture && await new Camera(tab).PhotographAsync(video, "outline", "alone") is [var outline, var alone]
            ? Of(outline, alone, video.Shape)
            : null;

    /// <param name="outline">A PNG in which only the video is white.</param>
    /// <param name="shape">The frame's own width over its height.</param>
    public static Still? Of(byte[] outline, byte[] png, double shape)
    {
        var (mask, image) = (
            ImageResult.FromMemory(outline, ColorComponents.Grey),
            ImageResult.FromMemory(png, ColorComponents.RedGreenBlue)
        );
        var (first, last) = (Array.FindIndex(mask.Data, IsWhite), Array.FindLastIndex(mask.Data, IsWhite));
        var (left, top) = (first % mask.Width, first / mask.Width);
        var (width, height) = ((last % mask.Width) - left + 1, (last / mask.Width) - top + 1);
        if (
            Math.Min(width, height) < SmallestSide
            || Math.Abs((width / shape / height) - 1) > 0.05
            || image.Data.Length != Channels * mask.Data.Length
        )
        {
            return null;
        }
        var sums = new double[Columns * Rows * Channels];
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width * Channels; x++)
            {
                var cell = (y * Rows / height * Columns) + (x / Channels * Columns / width);
                sums[(cell * Channels) + (x % Channels)] += image.Data[
                    ((((top + y) * image.Width) + left) * Channels) + x
                ];
            }
        }
        var still = new Still([.. sums.Select(sum => sum * Columns * Rows / width / height)]);
        return still.Spread < FlattestUseful ? null : still;
    }

    /// <summary>Null if the two are neither clearly alike nor clearly different.</summary>
    public bool? IsLike(Still other) =>
        (levels.Zip(other.levels, (one, two) => one * two).Average() / Spread / other.Spread) switch
        {
            >= LeastOfSame => true,
            <= MostOfOther => false,
            _ => null,
        };

    private static bool IsWhite(byte level) => level > 128;
}
