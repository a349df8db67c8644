namespace CastAcceptance.Support;

/// <summary>The subtitles on a hosted receiver's screen, judged by their words. The page's own tracks say what those should be.</summary>
/// <param name="page">Null if only a phone casts.</param>
internal sealed class ScreenSubtitles(DeviceHandle tv, HostedPlayer hosted, PlayerPage? page)
{
    // The two screens' cues may be this many seconds apart.
    private const double Slack = 1.5;
    private const double TimeToRead = 3;
    private const int ShortestInProse = 12;

    /// <summary>Returns false if the page's tracks do not tell, so that only their names are left to go by.</summary>
    public async Task<bool> TryByWordsAsync(Choice choice)
    {
        var all = await ReadTracksAsync();
        var names =
            choice == new Choice()
                ? all.ConvertAll(each => each.Track)
                : choice.FindIn(all.ConvertAll(each => each.Track));
        var (meant, others) = (
            all.FindAll(each => names.Contains(each.Track)),
            all.FindAll(each => !names.Contains(each.Track))
        );
        var state = tv.State;
        var (now, end) = (state.Position.TotalSeconds, state.Duration?.TotalSeconds ?? 0);
        var cues = meant
            .SelectMany(each => each.Cues)
            .Where(cue => Letters(cue.Text).Length > 0 && cue.Start < end - TimeToRead)
            .ToList();
        if (cues.Count == 0)
            return false;
        var isSilent = !cues.Exists(cue => cue.Start <= now && cue.End >= now + TimeToRead);
        if (isSilent)
        {
            await hosted.PressAsync(
                RemoteKey.Seek(TimeSpan.FromSeconds(cues.MaxBy(cue => cue.End - cue.Start)!.Start + 0.1))
            );
        }
        var seen = await tv.Waiter.CheckAsync(
            new Expectation<Screen>(
                $"\"{tv.Name}\" did not show the subtitles that the viewer chose",
                $"The subtitles: {choice}"
            )
            {
                Look = ReadScreenAsync,
                // The TV may have a file of its own, with other words.
                Holds = screen =>
                    screen.Find(meant) is not null || (screen.Cues.Count > 0 && screen.Find(others) is null),
                Describe = screen =>
                    screen.Find(others) is var (track, text)
                        ? $"The subtitles {track}, with the words \"{Words.Cut(text, 80)}\""
                        : $"No subtitles on the screen. {tv.State}",
                Subject = EventSource.Tv,
            }
        );
        if (isSilent)
            await hosted.PressAsync(RemoteKey.Seek(state.Position));
        return seen.Find(meant) is not null;
    }

    public async Task ShouldShowNoneAsync()
    {
        var all = await ReadTracksAsync();
        string? WordsOn(Screen screen) => screen.Cues is [var cue, ..] ? cue : screen.Find(all)?.Text;
        await tv.Waiter.CheckAsync(
            new Expectation<Screen>($"\"{tv.Name}\" did not take its subtitles off the screen", "No subtitles")
            {
                Look = ReadScreenAsync,
                Holds = screen => WordsOn(screen) is null,
                Describe = screen => $"The words \"{Words.Cut(WordsOn(screen)!, 80)}\"",
                Subject = EventSource.Tv,
            }
        );
    }

    /// <summary>A status lists a track as active whether or not its file has arrived.</summary>
    public async Task ShouldHaveFetchedAsync()
    {
        var active = TrackKind.Subtitles.ActiveOn(tv.State).Select(track => (int?)track.Id);
        foreach (
            var track in SubtitleProbe
                .SideLoaded(CastJson.Parse(tv.State.MediaJson) ?? [])
                .Where(track => active.Contains(track.Integer("trackId")))
        )
        {
            var url = track.Text("trackContentId")!;
            await tv.Waiter.CheckAsync(
                new Expectation<bool>(
                    $"The {hosted.Page.Label} did not get its subtitles",
                    $"The cues of {url.Split('?')[0]}"
                )
                {
                    Look = async () =>
                        hosted.Page.Tab is { } tab && (await tab.GatherAsync<bool>("hasSubtitles", url)).Contains(true),
                    Holds = hasThem => hasThem,
                    Describe = _ => "a track that is switched on, and empty",
                    Subject = EventSource.Tv,
                }
            );
        }
    }

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private async Task<List<Subtitles>> ReadTracksAsync() =>
        page is null ? [] : [.. await page.Tab.GatherAsync<Subtitles>("subtitleTexts")];

    private async Task<Screen> ReadScreenAsync()
    {
        await tv.Waiter.SettleAsync();
        return hosted.Page.Tab is { } tab
            ? new(
                tv.State.Position.TotalSeconds,
                [.. (await tab.GatherAsync<string>("shownCues")).Where(cue => Letters(cue).Length > 0)],
                await tab.GatherAsync<string>("wordsOnScreen")
            )
            : new(0, [], []);
    }

    private sealed record Cue(double Start, double End, string Text);

    private sealed record Subtitles(Choice Track, IReadOnlyList<Cue> Cues);

    /// <param name="Cues">What the browser draws as subtitles.</param>
    /// <param name="Lines">Those, and every other text in sight.</param>
    private sealed record Screen(double Position, IReadOnlyList<string> Cues, IReadOnlyList<string> Lines)
    {
        /// <summary>A cue of one of these tracks that is due, and is on the screen. A page may draw it line by line.</summary>
        public (Choice Track, string Text)? Find(IEnumerable<Subtitles> tracks)
        {
            var lines = Lines.Select(Letters).ToList();
            bool Shows(string words) =>
                words.Length > 0
                && (lines.Contains(words) || (words.Length >= ShortestInProse && string.Concat(lines).Contains(words)));
            return tracks
                .SelectMany(each => each.Cues, (each, cue) => (each.Track, Cue: cue))
                .Where(each =>
                    each.Cue.Start - Slack <= Position
                    && Position <= each.Cue.End + Slack
                    && Shows(Letters(each.Cue.Text))
                )
                .Select(each => ((Choice, string)?)(each.Track, each.Cue.Text))
                .FirstOrDefault();
        }
    }
}
