using System.Diagnostics.CodeAnalysis;

namespace CastAcceptance.Tool;

/// <summary>A request cannot be met. The message tells its sender why.</summary>
internal sealed class ApiException(int status, string message) : Exception(message)
{
    private const double MaxSeconds = 366 * 24 * 60 * 60;

    public int Status => status;

    public static void Require([DoesNotReturnIf(false)] bool condition, string otherwise)
    {
        if (!condition)
            throw new ApiException(StatusCodes.Status400BadRequest, otherwise);
    }

    public static TimeSpan RequireTime(double seconds, string field, double max = MaxSeconds)
    {
        Require(seconds >= 0 && seconds <= max, $"\"{field}\" must be from 0 to {max} seconds.");
        return TimeSpan.FromSeconds(seconds);
    }

    public static ApiException NotFound(string message) => new(StatusCodes.Status404NotFound, message);

    public static ApiException Conflict(string message) => new(StatusCodes.Status409Conflict, message);

    public static ApiException Full(int limit, string what) =>
        Conflict($"The limit of {limit} {what} has been reached. Remove some first.");
}
