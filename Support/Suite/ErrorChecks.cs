namespace CastAcceptance.Support;

/// <summary>Tells the errors that casting causes from a page's everyday noise.</summary>
internal sealed partial class ErrorChecks(PlayerUnderTest player, DeviceList devices, Waiter waiter)
{
    public Task ShouldHaveNoCastErrorsAsync(CastPage page) => page.ShouldHaveThrownNoneAsync(IsOverCasting);

    public string? FirstIn(PageLog log) => log.Exceptions.FirstOrDefault(IsOverCasting);

    public Task ShouldLoadSdkOnceAsync(PlayerPage page) =>
        waiter.CheckNowAsync(
            page.Expect.That(
                    "loaded the Cast SDK more than once",
                    "One script element for cast_sender.js in a document",
                    async () =>
                        (
                            await Task.WhenAll(
                                page.Tab.Frames.Select(frame =>
                                    page.Tab.QueryAsync<ElementView[]>(frame, "find", "script[src*='/cv/js/sender/']")
                                )
                            )
                        ).Max(found => found?.Length ?? 0),
                    count => count <= 1,
                    count => $"{count} of them"
                )
                .With(advise: _ =>
                    "Each copy calls __onGCastApiAvailable and replaces chrome.cast, which leaves earlier listeners "
                    + "behind."
                )
        );

    // When something has really gone wrong a page may say so with an error. Only a mistake in its code is then a fault.
    private bool IsOverCasting(string error)
    {
        var castingFailed =
            devices.Network.Journal.Entries.Any(entry => entry.Fault == FaultEffect.Refused)
            || !devices.Traffic.Messages(Boundary.BrowserToPage, "new_session").Any();
        return !player.Traits.UsualErrors.Select(Gist).Contains(Gist(error))
            && !Harmless().IsMatch(error)
            && (!castingFailed || ProgrammingError().IsMatch(error));
    }

    private static string Gist(string error) => Digits().Replace(error.Split('\n')[0], "");

    // The browser's complaints about the network and about interrupted playback, and the SDK's word for a closed
    // dialog.
    [GeneratedRegex(
        @"Failed to fetch|NetworkError|dynamically imported|AbortError|request was interrupted|ResizeObserver|Script error\.|^(\w+: )?(Uncaught \(in promise\) )?cancel\b"
    )]
    private static partial Regex Harmless();

    [GeneratedRegex("TypeError|ReferenceError|RangeError|SyntaxError")]
    private static partial Regex ProgrammingError();

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();
}
