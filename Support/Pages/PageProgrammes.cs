namespace CastAcceptance.Support;

/// <summary>Opens a programme by its title, or any other, and seeks in it.</summary>
internal sealed class PageProgrammes(
    Tab tab,
    PageControls controls,
    LocalVideo video,
    PageExpectations expect,
    PlayerUnderTest player,
    DeviceList devices,
    Waiter waiter,
    Tolerance tolerance
)
{
    /// <summary>Whether the profile has any means of going to another programme.</summary>
    public static bool KnowsAnotherIn(PlayerProfile profile) =>
        profile.AnotherScript is not null
        || profile.Controls.Keys.Any(key => key is PlayerControl.Another or PlayerControl.Next);

    private List<PlayerControl> Ways => [.. new[] { PlayerControl.Another, PlayerControl.Next }.Where(controls.Has)];

    public async Task<bool> OffersAnotherAsync() =>
        player.Profile.AnotherScript is not null || await FindWayAsync() is not null;

    public async Task ChooseAnotherAsync()
    {
        var way = await FindWayAsync();
        if (way is not null || player.Profile.AnotherScript is not { } script)
        {
            await controls.PressAsync(way ?? Ways[0]);
            return;
        }

        // The Cast button tells which frame has the player, and some players add it a while after they start.
        var button = player.Profile.Controls[PlayerControl.Cast][^1];
        await waiter.PrepareAsync(
            expect.That(
                "has no player to run anotherScript in",
                "A frame with controls.cast",
                () => controls.FindAsync(button),
                found => found.Count > 0,
                _ => "nothing matches"
            )
        );
        try
        {
            foreach (var frame in tab.Frames)
            {
                if (await tab.QueryAsync<ElementView[]>(frame, "find", button) is [_, ..])
                    await tab.RunAsync(frame, script);
            }
        }
        catch (Exception error) when (error is ScriptException or RefusedCommandException)
        {
            waiter.Fail($"anotherScript failed in the page: {error.Message}");
        }
    }

    public async Task OpenAsync(string title)
    {
        Task<IReadOnlyList<ElementView>> ReadTitles() => controls.FindAsync(PageIndicator.Title);
        bool IsTitled(IReadOnlyList<ElementView> found) => found.Any(element => element.Text == title);
        var titles = await waiter.PrepareAsync(
            expect.That(
                "showed no programme",
                "A title in shows.title",
                ReadTitles,
                found => found.Any(element => element.Text.Length > 0),
                _ => "no title"
            )
        );
        if (IsTitled(titles))
            return;
        await controls.PressAsync(PlayerControl.Programme, title);
        await waiter.PrepareAsync(
            expect.That($"did not open \"{title}\"", $"\"{title}\" in shows.title", ReadTitles, IsTitled, found =>
                string.Join(", ", found)
            )
        );
    }

    /// <summary>Presses the seek bar. Its scale is that of whatever plays: the device's media, or else the page's own.</summary>
    public async Task SeekAsync(TimeSpan position)
    {
        var duration = await waiter.PrepareAsync(
            expect.That(
                "has nothing to seek in",
                "Media with a duration",
                ReadDurationAsync,
                length => length > TimeSpan.Zero,
                _ => "no duration"
            )
        );
        if (position > duration)
        {
            throw new ArgumentException(
                $"{Words.Time(position)} lies beyond the end of the media, at {Words.Time(duration)}."
            );
        }

        tolerance.SeekBarPressed(duration);
        await controls.PressAsync(PlayerControl.Seek, fraction: position / duration);
    }

    private async Task<PlayerControl?> FindWayAsync()
    {
        foreach (var way in Ways)
        {
            if (await controls.IsInReachAsync(way))
                return way;
        }

        return null;
    }

    private async Task<TimeSpan> ReadDurationAsync() =>
        devices
            .All.Select(tv => tv.State)
            .FirstOrDefault(state => state is { Duration: not null, Senders.Count: > 0 })
            ?.Duration
        ?? TimeSpan.FromSeconds((await video.ReadMainAsync())?.Duration ?? 0);
}
