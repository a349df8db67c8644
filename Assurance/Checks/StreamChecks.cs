namespace CastAcceptance.Assurance;

/// <summary>Whether a stream really plays: on in the page, and from a TV's point of view.</summary>
internal sealed class StreamChecks(AllSettings settings, Download download, PlayerUnderTest player, Waiter waiter)
{
    public Task ShouldKeepPlayingAsync(PlayerPage page)
    {
        var wanted = settings.Assurance.PlaySeconds;
        var (played, sinceLastLook) = (0.0, Stopwatch.StartNew());
        LocalMedia? last = null;
        return waiter.UntilAsync(
            new Expectation<LocalMedia?>(
                $"{LocalVideo.Stalled}: the video's clock did not advance by {Words.Number(wanted)} s",
                "A clock that keeps running"
            )
            {
                Look = async () =>
                {
                    var now = await LocalVideo.ReadFrontAsync(page.Tab);

                    // A loop goes backwards, a jump to the live edge goes faster than time, and a player may push a
                    // starved video's clock along. None of these is playing.
                    if (now is not null && now.Id == last?.Id && (last.IsPlaying || now.IsPlaying))
                        played += Math.Clamp(now.Position - last.Position, 0, sinceLastLook.Elapsed.TotalSeconds);
                    sinceLastLook.Restart();
                    return last = now;
                },
                Holds = _ => played >= wanted,
                Describe = now =>
                    now is null ? "no video element" : $"{now}, after playing for {Words.Number(played)} s",
            },
            TimeSpan.FromSeconds(wanted) + waiter.CheckLimit
        );
    }

    /// <summary>Asks for the stream as a TV would, without the page's cookies, even if strict media is off.</summary>
    public async Task ShouldReachItsStreamAsync(DeviceHandle tv)
    {
        // A hosted receiver asks for it itself.
        if (tv.Hosted is not null)
        {
            await tv.ShouldPlayAsync();
            return;
        }
        SuiteGate.RequireReceiver(player.Abilities);
        var state = await tv.ShouldAsync(
            "was sent no stream that it can reach",
            "A loaded stream",
            now => now is { Url.Length: > 0, IsLoading: false },
            DeviceHandle.Loading,
            givesUp: now => now is { LastLoadFailure: not null, IsLoading: false }
        );

        var url =
            Uri.TryCreate(state.Url, UriKind.Absolute, out var parsed)
            && parsed.Scheme is "http" or "https" or "blob" or "file"
                ? parsed
                : null;
        if (url is null && state.App?.AppId != FakeChromecast.DefaultMediaReceiverAppId)
        {
            waiter.NotChecked("The TV was given a content id, which only your own receiver can resolve.");
            return;
        }

        await waiter.CheckNowAsync(
            new Expectation<string?>(
                $"\"{tv.Name}\" cannot reach the stream that it was sent",
                $"An answer from {state.Url}"
            )
            {
                Look = async () =>
                    url is null or { Scheme: "blob" or "file" }
                        ? "an address that works only inside the page"
                        : (await download.GetAsync(url, wanted: false)).Problem,
                Holds = problem => problem is null,
            }
        );
    }
}
