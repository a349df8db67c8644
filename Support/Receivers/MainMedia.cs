namespace CastAcceptance.Support;

/// <summary>Tells which of a receiver's media elements is the TV.</summary>
internal static class MainMedia
{
    /// <summary>
    /// Leaves out backdrops, and puts the likeliest first: what has something loaded, is in sight, and is large. Of two
    /// that are much the same size, as with an ad in front of the programme, it is the one that runs.
    /// </summary>
    public static IReadOnlyList<LocalMedia> Among(IReadOnlyList<LocalMedia> all)
    {
        var hasPlayer = all.Any(media => !media.Loops);
        var players = all.Where(media => !media.IsDecoration && !(media.Loops && hasPlayer)).ToList();
        static double AreaOf(LocalMedia media) => media is { IsShown: true, HasPicture: true } ? media.Area : 0;
        var largest = players.Select(AreaOf).Append(0).Max();
        return
        [
            .. players
                .OrderByDescending(media => media.HasMetadata || media.IsLoading || media.Error is not null)
                .ThenByDescending(media => AreaOf(media) >= largest / 2)
                .ThenByDescending(media => media.IsRunning)
                .ThenByDescending(AreaOf)
                .ThenByDescending(media => media.Position > 0),
        ];
    }

    public static async Task<IReadOnlyList<LocalMedia>> ReadAsync(Tab? tab) =>
        tab is null ? [] : Among(await tab.GatherAsync<LocalMedia>("media"));
}
