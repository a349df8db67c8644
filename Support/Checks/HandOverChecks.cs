namespace CastAcceptance.Support;

/// <summary>Whether the TV took over what the page was playing: that programme, from there, and with its sound.</summary>
internal sealed class HandOverChecks(Waiter waiter)
{
    private const double ShortestProgramme = 10;
    private static readonly double[] Fractions = [0.2, 0.4];

    private readonly List<(TimeSpan Position, Still Still)> stills = [];

    /// <summary>Takes the page's video to where its position tells, if it can go there, and notes how it looks on the way.</summary>
    public async Task WatchWellIntoAsync(PlayerPage page)
    {
        await page.Video.WatchAsync();
        if (
            await page.Video.ReadMainAsync() is not { Duration: > ShortestProgramme and var length, Seekable: [_, > 0] }
            || page.Player.Abilities.LiveUrl is not null
        )
        {
            return;
        }
        await page.Video.OperateAsync("pause");
        foreach (var position in Fractions.Select(fraction => Math.Floor(fraction * length) + 0.5))
        {
            await page.Video.OperateAsync("seek", position);
            if (
                await RestsAtAsync(page.Video.ReadMainAsync, position) is { } video
                && await Still.TakeAsync(page.Tab, video) is { } still
            )
            {
                stills.Add((TimeSpan.FromSeconds(position), still));
            }
        }
        page.Tolerance.SoughtExactly();
        await page.Video.OperateAsync("play");
        await waiter.HappensAsync(async () => await page.Video.ReadMainAsync() is { IsPlaying: true });
    }

    public async Task ShouldStartWherePageWasAsync(DeviceHandle tv, PlayerPage page)
    {
        await tv.ShouldPlayAsync();
        await tv.PlayOutAdsAsync();
        if (page.Casting.VideoBefore is { Duration: not null } before && !tv.State.IsLive)
            await tv.ShouldBeAtAsync(TimeSpan.FromSeconds(before.Position));
        else
            waiter.NotChecked("The page had no position to hand over: it is live, or has no video of its own.");
    }

    public async Task ShouldPlayTheSameAsync(DeviceHandle tv, PlayerPage page)
    {
        await tv.ShouldPlayAsync();
        await tv.PlayOutAdsAsync();
        var (before, state) = (page.Casting.VideoBefore, tv.State);
        var sent = tv.Loads.LastOrDefault() is { } load ? Programme.MediaOf(load).Title() : null;
        var others = (await page.Video.ReadAllAsync()).Where(media =>
            before is not null && media.Id != before.Id && media.Area > 0
        );
        var clues = new ProgrammeClues(before, state, sent, await page.Controls.ReadTextAsync())
        {
            Neighbours = [.. others.Select(media => media.Stream)],
        };
        if (before?.Stream != state.Url && !clues.HasAds && tv.Hosted is { } hosted)
            clues = clues with { LooksAlike = await LooksAlikeAsync(hosted, state) };
        switch (clues.Verdict)
        {
            case (null, var why):
                waiter.NotChecked(why);
                break;
            case (false, var why):
                var failure = $"\"{tv.Name}\" plays a different programme than the page was playing";
                await waiter.FailAsync(
                    new(failure, Waited: null, clues.OfPage, $"{clues.OfTv}. {why}") { Subject = EventSource.Tv }
                );
                break;
        }
    }

    public async Task ShouldBeHeardAsync(DeviceHandle tv, PlayerPage page)
    {
        var before = page.Casting.VideoBefore;
        await tv.ShouldPlayAsync();
        if (before is { Muted: true } or { HasSound: false })
        {
            waiter.NotChecked(before.Muted ? "The page was muted." : "The page's own video has no sound.");
            return;
        }
        // The sound may come from an element of its own.
        string? Silence(DeviceState state) =>
            state.Volume is { Muted: true } or { Level: 0 } ? "the device is muted, or turned right down"
            : tv.Hosted?.Media.All.Where(media => media.IsRunning).ToList() is not { } running
                ? (state.StreamVolume is { Muted: true } or { Level: 0 } ? "its stream is muted" : null)
            : running.TrueForAll(media => media.Muted) ? "the receiver's video is muted"
            : before is null || running.Exists(media => media is { Muted: false, HasSound: true }) ? null
            : "the receiver's stream has no sound";
        await tv.ShouldAsync(
            "has no sound",
            "Sound, as the page had",
            state => Silence(state) is null,
            describe: state => $"{state}, and {Silence(state)}"
        );
    }

    private async Task<LocalMedia?> RestsAtAsync(Func<Task<LocalMedia?>> read, double position)
    {
        LocalMedia? video = null;
        return await waiter.HappensSoonAsync(async () =>
            (video = await read()) is { IsRunning: false, IsLoading: false, ReadyState: >= 2 }
            && Math.Abs(video.Position - position) < 0.1
        )
            ? video
            : null;
    }

    /// <summary>Null unless the frames that can tell agree. The TV is left playing where it was.</summary>
    private async Task<bool?> LooksAlikeAsync(HostedPlayer hosted, DeviceState state)
    {
        var (verdicts, usable) = (new HashSet<bool>(), stills.FindAll(each => each.Position < state.Duration));
        if (usable.Count == 0 || hosted.Page.Tab is not { } tab)
            return null;
        await hosted.PressAsync(RemoteKey.Pause);
        foreach (var (position, ofPage) in usable)
        {
            await hosted.PressAsync(RemoteKey.Seek(position));
            var video = await RestsAtAsync(
                async () => await MainMedia.ReadAsync(tab) is [var main, ..] ? main : null,
                position.TotalSeconds
            );
            if (video is not null && (await Still.TakeAsync(tab, video))?.IsLike(ofPage) is { } isLike)
                verdicts.Add(isLike);
        }
        await hosted.PressAsync(RemoteKey.Seek(state.Position));
        await hosted.PressAsync(RemoteKey.Play);
        return verdicts.Count == 1 ? verdicts.Single() : null;
    }
}
