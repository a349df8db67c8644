namespace CastAcceptance.Support;

/// <summary>What a page throws, and which of that is casting's doing and not its everyday noise.</summary>
internal static partial class ErrorChecks
{
    public static Task ShouldHaveNoErrorsAsync(this PlayerPage page, bool overCastingOnly = false) =>
        page.Waiter.CheckNowAsync(
            page.Expect.That(
                "threw an exception",
                "None, uncaught or in a Cast listener",
                async () =>
                {
                    // The browser reports what was logged ahead of its answer to a later call.
                    await page.Controls.FindAsync("body");
                    await page.Waiter.SettleAsync();
                    return page.Log.Exceptions.Where(error => !overCastingOnly || page.IsOverCasting(error)).ToList();
                },
                thrown => thrown.Count == 0,
                thrown => Words.Lines(thrown.Select(text => text.Split('\n')[0]).Distinct().Take(5))
            )
        );

    public static Task ShouldLoadSdkOnceAsync(this PlayerPage page)
    {
        async Task<int> CountAsync(Frame frame) =>
            (await page.Tab.QueryAsync<ElementView[]>(frame, "find", "script[src*='/cv/js/sender/']"))?.Length ?? 0;
        return page.Waiter.CheckNowAsync(
            page.Expect.That(
                "loaded the Cast SDK more than once",
                "One script element for cast_sender.js in a document",
                async () => (await Task.WhenAll(page.Tab.Frames.Select(CountAsync))).Append(0).Max(),
                count => count <= 1,
                count => $"{count} of them",
                "Each copy calls __onGCastApiAvailable and replaces chrome.cast, which leaves earlier listeners behind."
            )
        );
    }

    // When something has really gone wrong a page may say so with an error. Only a mistake in its code is then a fault.
    public static bool IsOverCasting(this PlayerPage page, string error)
    {
        var castingFailed =
            page.Devices.Network.Journal.Entries.Any(entry => entry.Fault == FaultEffect.Refused)
            || !page.Devices.Traffic.HasHadSession;
        return !page.Player.Abilities.UsualErrors.Select(Gist).Contains(Gist(error))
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
