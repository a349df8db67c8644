using System.Diagnostics;

namespace CastAcceptance.Support;

/// <summary>Whether the page's own video starts, and keeps playing.</summary>
internal static class VideoChecks
{
    public const string Stalled = "The stream stalled";

    /// <summary>Starts the video, and blames the stream rather than the controls where the stream is at fault.</summary>
    public static async Task StartVideoAsync(this PlayerPage page)
    {
        try
        {
            await page.WatchAsync();
        }
        catch (Exception error) when (error is not BrowserLostException)
        {
            var video = await PageVideo.FindAsync(page.Tab);
            if (video is not ({ Error: not null } or { IsRunning: true, IsStarved: true })) throw;
            await page.FailAsync(video.Error is null ? $"{Stalled} before the video was ready" : "The stream could not be played", "A video playing", video.ToString());
        }
    }

    public static Task ShouldKeepPlayingAsync(this PlayerPage page)
    {
        var wanted = page.Scenario.Run.Settings.Assurance.PlaySeconds;
        var (played, sinceLastLook) = (0.0, Stopwatch.StartNew());
        PageVideo? last = null;
        return page.Scenario.Waiter.UntilAsync(
            new Expectation<PageVideo?>($"{Stalled}: the video's clock did not advance by {Words.Number(wanted)} s", "A clock that keeps running")
            {
                Look = async () =>
                {
                    var video = await PageVideo.FindAsync(page.Tab);

                    // A loop goes backwards, and a jump to the live edge goes faster than time. Neither is playing.
                    if (video is not null && video.Id == last?.Id) played += Math.Clamp(video.Position - last.Position, 0, sinceLastLook.Elapsed.TotalSeconds);
                    sinceLastLook.Restart();
                    return last = video;
                },
                Holds = _ => played >= wanted,
                Describe = video => video is null ? "no video element" : $"{video}, after playing for {Words.Number(played)} s",
            },
            TimeSpan.FromSeconds(wanted) + page.Scenario.Waiter.CheckLimit);
    }

    public static Task FailAsync(this PlayerPage page, string failure, string expected, string seen) =>
        page.Scenario.Waiter.CheckNowAsync(new Expectation<string>(failure, expected) { Look = () => Task.FromResult(seen), Holds = _ => false, Describe = text => text });
}
