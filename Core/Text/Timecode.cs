namespace CastAcceptance.Core.Text;

/// <summary>Positions as a player shows them.</summary>
internal static class Timecode
{
    public static TimeSpan Parse(string text) =>
        TimeSpan.FromSeconds(
            text.Split(':').Aggregate(0.0, (sum, part) => (sum * 60) + double.Parse(part, CultureInfo.InvariantCulture))
        );

    public static string Format(double seconds)
    {
        var whole = (long)Math.Clamp(seconds, 0, 1e12);
        var minutes = $"{whole / 60 % 60:00}:{whole % 60:00}";
        return whole < 3600 ? minutes : $"{whole / 3600}:{minutes}";
    }
}
