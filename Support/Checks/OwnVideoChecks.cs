namespace CastAcceptance.Support;

/// <summary>What the page's own video does.</summary>
internal sealed class OwnVideoChecks(OwnVideo video, PageCasting casting, Waiter waiter, Tolerance tolerance)
{
    public Task ShouldPlayAsync() =>
        ShouldAsync("did not play its own video", "A video playing", all => all.Any(media => media.IsPlaying));

    public async Task ShouldBePausedAsync()
    {
        // A video that is loading stands still, though the page may mean to start it as soon as it can.
        await waiter.HappensSoonAsync(async () =>
            await video.ReadMainAsync() is not { IsRunning: false, IsStarved: true, Error: null }
        );
        await ShouldAsync(
            "did not pause its own video",
            "No video playing",
            all => all.Count > 0 && !all.Any(media => media.IsRunning),
            "Check that the controls act on the page's own video whenever there is no session, after a failed attempt "
                + "too."
        );
    }

    // A page may mute its video and let it run. One that was muted all along has done nothing.
    public Task ShouldBeSilentAsync() =>
        ShouldAsync(
            "did not fall silent",
            "No video playing aloud",
            all => !all.Any(media => media.IsRunning && (!media.Muted || casting.VideoBefore?.Muted == true)),
            "The page and the TV would both be heard. Pause the local video when casting starts."
        );

    public Task ShouldHaveItsSoundBackAsync() =>
        ShouldAsync(
            "left its own video muted",
            "Sound, unless it was muted before casting",
            all => all is [{ Muted: false }, ..] || casting.VideoBefore?.Muted == true,
            "If the page mutes its video while casting, unmute it when the session ends."
        );

    public Task ShouldBeAtAsync(TimeSpan position)
    {
        var isNear = tolerance.NearWhilePlaying(position);
        return ShouldAsync(
            $"did not take its own video to {Words.Time(position)}",
            $"A video at {Words.Time(position)}",
            all => all is [{ HasMetadata: true } main, ..] && isNear(TimeSpan.FromSeconds(main.Position)),
            "When a session ends, RemotePlayer.currentTime is already 0. The TV's position is in savedPlayerState."
        );
    }

    public Task ShouldShowSubtitlesAsync(string name) =>
        ShouldAsync("did not switch its own subtitles", $"A video with {name} subtitles", all =>
            all is [var main, ..] && main.Subtitles.SequenceEqual([name], StringComparer.OrdinalIgnoreCase)
        );

    private Task ShouldAsync(
        string failure,
        string expected,
        Func<IReadOnlyList<LocalMedia>, bool> holds,
        string? advice = null
    ) =>
        video.IsWaived
            ? Task.CompletedTask
            : waiter.CheckAsync(video.Expect(failure, expected, holds).With(advise: _ => advice));
}
