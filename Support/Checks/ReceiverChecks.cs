using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>What a receiver's own page shows, plays and logs.</summary>
internal sealed class ReceiverChecks(ReceiverTab page, Waiter waiter)
{
    private const string Closed = "The page is not open.";

    public Task ShouldShowAsync(string words) =>
        ShouldAsync(
            $"did not show \"{words}\"",
            $"The text \"{words}\"",
            async () =>
                page.Tab is { } tab
                    ? string.Join(
                        ' ',
                        (await tab.GatherAsync<ElementView>("find", "body, cast-media-player")).Select(part =>
                            part.Text
                        )
                    )
                    : null,
            text => text?.Contains(words, StringComparison.OrdinalIgnoreCase) == true,
            text => text is null ? Closed : Words.Excerpt(text, words)
        );

    /// <summary>The element itself must be running. What the page tells senders proves nothing.</summary>
    public Task ShouldPlayAsync(string partOfUrl) =>
        ShouldAsync(
            $"did not play \"{partOfUrl}\"",
            $"A video playing from a URL that contains \"{partOfUrl}\"",
            async () => page.Tab is { } tab ? await tab.GatherAsync<LocalMedia>("media") : null,
            all =>
                all?.Any(media =>
                    media is { IsPlaying: true, Position: > 0 }
                    && SourceOf(media).Contains(partOfUrl, StringComparison.Ordinal)
                ) == true,
            all =>
                all is null
                    ? Closed
                    : string.Join(
                        "; ",
                        all.Take(3)
                            .Select(media => $"{media} {SourceOf(media)}")
                            .DefaultIfEmpty("no video or audio element")
                    )
        );

    public Task ShouldHaveLoggedAsync(string words) =>
        ShouldAsync(
            $"did not log \"{words}\"",
            $"A line containing \"{words}\"",
            () => Task.FromResult(page.Log.Lines),
            lines => lines.Any(line => line.Contains(words, StringComparison.Ordinal)),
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
            }
        );

    // HLS and DASH reach the element through a blob, so only the page can say what is behind it.
    private string SourceOf(LocalMedia media) =>
        media.Source.StartsWith("blob:", StringComparison.Ordinal) && page.Peer is WebReceiver app
            ? app.Session.Device.State.Url ?? media.Source
            : media.Source;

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
            }
        );
}
