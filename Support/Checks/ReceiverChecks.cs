namespace CastAcceptance.Support;

/// <summary>What a receiver's own page shows, plays and logs.</summary>
internal sealed class ReceiverChecks(ReceiverTab page, Waiter waiter)
{
    private const string Closed = "The page is not open.";
    private const double LongestLead = 15;

    public ReceiverTab Page => page;

    private DeviceState? State => (page.Peer as WebReceiver)?.Session.Device.State;

    public Task ShouldShowAsync(string words) =>
        ShouldAsync(
            $"did not show \"{words}\"",
            $"The text \"{words}\"",
            ReadTextAsync,
            text => text?.Contains(words, StringComparison.OrdinalIgnoreCase) == true,
            text => text is null ? Closed : Words.Excerpt(text, words)
        );

    /// <summary>The element itself must be running. What the page tells senders proves nothing.</summary>
    public async Task ShouldPlayAsync(string partOfUrl = "")
    {
        bool IsIt(LocalMedia media) =>
            media is { IsPlaying: true, Position: > 0 } && SourceOf(media).Contains(partOfUrl);
        var all = await ShouldHaveMediaAsync(
            partOfUrl.Length == 0 ? "did not play" : $"did not play \"{partOfUrl}\"",
            partOfUrl.Length == 0 ? "A video playing" : $"A video playing from a URL that contains \"{partOfUrl}\"",
            all => all is [var main, ..] && IsIt(main)
        );
        if (partOfUrl.Length > 0 && all[0].Stream is null)
        {
            waiter.NotChecked(
                "The receiver plays through a blob, so there is only its own word for which stream that is."
            );
        }
    }

    public Task ShouldBePausedAsync() =>
        ShouldHaveMediaAsync("did not pause", "A video that is loaded and paused", all =>
            all is [{ HasMetadata: true }, ..] && !all.Any(media => media.IsRunning)
        );

    /// <summary>A page that has closed plays nothing.</summary>
    public Task ShouldPlayNothingAsync() =>
        ShouldHaveMediaAsync("went on playing", "No video running", all =>
            !all.Any(media => media is { IsRunning: true, HasMetadata: true })
        );

    /// <summary>It plays on in real time, so it may be a little further.</summary>
    public Task ShouldBeAtAsync(TimeSpan position) =>
        ShouldHaveMediaAsync($"did not reach {Words.Time(position)}", $"A video at {Words.Time(position)}", all =>
            all.Take(1)
                .Any(media =>
                    media is { IsStarved: false, Ended: false }
                    && media.Position - position.TotalSeconds is >= -2 and <= LongestLead
                )
        );

    /// <summary>A receiver may set the element's volume or the device's, so this is their product.</summary>
    public Task ShouldSoundAtAsync(double level)
    {
        double LevelOf(LocalMedia media) =>
            media.Muted || State?.Volume.Muted == true ? 0 : media.Level * (State?.Volume.Level ?? 1);
        return ShouldHaveMediaAsync(
            $"did not play at {Words.Percent(level)} of full volume",
            $"Volume {Words.Percent(level)}",
            all => all.Take(1).Any(media => media.HasMetadata && Tolerance.IsNearVolume(LevelOf(media), level))
        );
    }

    public Task ShouldPlayAtRateAsync(double rate) =>
        ShouldHaveMediaAsync("did not change speed", $"{Words.Number(rate)} times normal speed", all =>
            all.Take(1).Any(media => media.IsRunning && Math.Abs(media.Rate - rate) < 0.001)
        );

    public Task ShouldShowSubtitleAsync(string words, bool shown) =>
        ShouldAsync(
            $"did not {(shown ? "show" : "hide")} the subtitle \"{words}\"",
            shown ? "Those words on the screen" : "No such words on the screen",
            async () => page.Tab is { } tab ? await tab.GatherAsync<string>("wordsOnScreen") : null,
            lines => lines?.Any(line => line.Contains(words, StringComparison.OrdinalIgnoreCase)) == shown,
            lines => lines is null ? Closed : Words.Excerpt(string.Join(' ', lines), words)
        );

    /// <summary>Its picture must move, and nothing may stay over it.</summary>
    /// <param name="mayBeSoundAlone">False if the programme is known to have a picture.</param>
    public async Task ShouldShowPictureAsync(bool mayBeSoundAlone)
    {
        await ShouldPlayAsync();
        if (page.Tab is { } tab && (!mayBeSoundAlone || await MainMedia.ReadAsync(tab) is [{ HasPicture: true }, ..]))
            await new PictureCheck(tab, waiter, EventSource.Tv).ShouldMoveAsync();
        else
            waiter.NotChecked("The programme has no picture.");
    }

    public Task ShouldHaveLoggedAsync(string words) =>
        ShouldAsync(
            $"did not log \"{words}\"",
            $"A line containing \"{words}\"",
            () => Task.FromResult(page.Log.Lines),
            lines => lines.Any(line => line.Contains(words)),
            lines => Words.Lines(lines.TakeLast(5))
        );

    public Task ShouldHaveNoErrorsAsync() =>
        waiter.CheckNowAsync(
            new Expectation<IReadOnlyList<string>>($"The {page.Label} threw an exception", "None")
            {
                Look = async () =>
                {
                    // The browser reports what was logged ahead of its answer to a later call.
                    await waiter.SettleAsync();
                    return page.Log.Exceptions;
                },
                Holds = thrown => thrown.Count == 0,
                Describe = thrown => $"{thrown.Count} thrown",
                Diagnose = thrown => new($"The receiver threw an error: {FailureMessage.OneLine(thrown[0])}"),
            }
        );

    private async Task<string?> ReadTextAsync() =>
        page.Tab is { } tab
            ? string.Join(
                ' ',
                (await tab.GatherAsync<ElementView>("find", "body, cast-media-player")).Select(part => part.Text)
            )
            : null;

    private Task<IReadOnlyList<LocalMedia>> ShouldHaveMediaAsync(
        string failure,
        string expected,
        Func<IReadOnlyList<LocalMedia>, bool> holds
    ) =>
        ShouldAsync(
            failure,
            expected,
            () => MainMedia.ReadAsync(page.Tab),
            holds,
            all => page.Tab is null ? Closed : Describe(all)
        );

    private string Describe(IReadOnlyList<LocalMedia> all) =>
        string.Join(
            "; ",
            all.Take(3).Select(each => $"{each} {SourceOf(each)}").DefaultIfEmpty("no video or audio element")
        );

    private string SourceOf(LocalMedia media) => media.Stream ?? State?.Url ?? media.Source;

    private Task<T> ShouldAsync<T>(
        string failure,
        string expected,
        Func<Task<T>> look,
        Func<T, bool> holds,
        Func<T, string> describe
    ) =>
        waiter.CheckAsync(
            new Expectation<T>($"The {page.Label} {failure}", expected)
            {
                Look = look,
                Holds = holds,
                Describe = describe,
                Subject = EventSource.Tv,
            }
        );
}
