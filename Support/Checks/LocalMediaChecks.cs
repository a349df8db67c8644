namespace CastAcceptance.Support;

/// <summary>What the page's own video does.</summary>
internal static class LocalMediaChecks
{
    public static Expectation<IReadOnlyList<LocalMedia>> ExpectMedia(this PlayerPage page, string failure, string expected, Func<IReadOnlyList<LocalMedia>, bool> holds) =>
        page.Expect(failure, expected, page.ReadMediaAsync, holds, all => all.Count == 0 ? "no video or audio element" : string.Join("; ", all.Take(3))) with { Advise = null };

    public static Task ShouldPlayLocallyAsync(this PlayerPage page) => page.Scenario.Waiter.CheckAsync(
        page.ExpectMedia("did not play its own video", "A video playing", all => all.Any(media => media.IsPlaying)));

    public static Task ShouldBePausedLocallyAsync(this PlayerPage page) => page.Scenario.Waiter.CheckAsync(
        page.ExpectMedia("did not pause its own video", "No video playing", all => all.Count > 0 && !all.Any(media => media.IsRunning))
        .Advising(_ => "Check that the controls act on the page's own video whenever there is no session, after a failed attempt too."));

    // A page may mute its video and let it run. One that was muted all along has done nothing.
    public static Task ShouldBeSilentAsync(this PlayerPage page) => page.Scenario.Waiter.CheckAsync(
        page.ExpectMedia("did not fall silent", "No video playing aloud", all => !all.Any(media => media.IsRunning && (!media.Muted || page.BeforeCasting?.Muted == true)))
        .Advising(_ => "The page and the TV would both be heard. Pause the local video when casting starts."));

    public static Task ShouldBeLocallyAtAsync(this PlayerPage page, TimeSpan position) => page.Scenario.Waiter.CheckAsync(page.ExpectMedia(
        $"did not take its own video to {Words.Time(position)}",
        $"A video at {Words.Time(position)}",
        all => all is [{ HasMetadata: true } main, ..] && page.Scenario.Tolerance.IsNearPosition(TimeSpan.FromSeconds(main.Position), position))
        .Advising(_ => "When a session ends, RemotePlayer.currentTime is already 0. The TV's position is in savedPlayerState."));

    public static Task ShouldShowSubtitlesLocallyAsync(this PlayerPage page, string name) => page.Scenario.Waiter.CheckAsync(page.ExpectMedia(
        "did not switch its own subtitles",
        $"A video with {name} subtitles",
        all => all is [var main, ..] && main.Subtitles.SequenceEqual([name], StringComparer.OrdinalIgnoreCase)));
}
