using StbImageSharp;

namespace CastAcceptance.Support;

/// <summary>A screenshot reduced to the mean colours of small squares, which evens out a codec's noise.</summary>
internal sealed class Picture
{
    /// <summary>The side of a square, in pixels.</summary>
    public const int Side = 8;

    // Levels are out of 255.
    private const int BrightestBlack = 10;
    private const int DullestWhite = 250;
    private const int LeastChange = 5;
    private const int FewestMovingSquares = 3;
    private const int Channels = 3;

    private readonly int[] levels;
    private readonly int columns;

    public Picture(byte[] png)
    {
        var image = ImageResult.FromMemory(png, ColorComponents.RedGreenBlue);
        (columns, var rows, var data) = (image.Width / Side, image.Height / Side, image.Data);
        levels = new int[columns * rows * Channels];
        for (var y = 0; y < rows * Side; y++)
        {
            for (var x = 0; x < columns * Side; x++)
            {
                var pixel = ((y * image.Width) + x) * Channels;
                var square = ((y / Side * columns) + (x / Side)) * Channels;
                for (var channel = 0; channel < Channels; channel++)
                    levels[square + channel] += data[pixel + channel];
            }
        }

        for (var index = 0; index < levels.Length; index++)
            levels[index] /= Side * Side;
    }

    /// <summary>How many pixels are not black.</summary>
    public int LitArea => Area(index => levels[index] > BrightestBlack);

    /// <summary>Each square that is all white, and how much brighter it is in one other picture than in a second.</summary>
    public IEnumerable<(int X, int Y, int Contrast)> ContrastInWhite(Picture light, Picture dark) =>
        from square in Enumerable.Range(
            0,
            light.levels.Length == levels.Length && dark.levels.Length == levels.Length ? levels.Length / Channels : 0
        )
        let channels = Enumerable.Range(square * Channels, Channels)
        where channels.All(index => levels[index] >= DullestWhite)
        select (square % columns, square / columns, channels.Min(index => light.levels[index] - dark.levels[index]));

    public int AreaBrighterThan(Picture other, int by) =>
        levels.Length != other.levels.Length ? 0 : Area(index => levels[index] - other.levels[index] >= by);

    public bool HasMovedSince(Picture earlier) =>
        levels.Length == earlier.levels.Length
        && FewestMovingSquares * Side * Side
            <= Area(index =>
                Math.Abs(levels[index] - earlier.levels[index]) >= LeastChange
                && Math.Max(levels[index], earlier.levels[index]) > BrightestBlack
            );

    private int Area(Func<int, bool> inSomeChannel) =>
        Enumerable.Range(0, levels.Length).Where(inSomeChannel).Select(index => index / Channels).Distinct().Count()
        * Side
        * Side;
}
