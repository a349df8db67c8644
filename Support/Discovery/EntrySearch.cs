namespace CastAcceptance.Support;

/// <summary>Finds what a visitor must press to see the video play: a consent button, a poster, a play button.</summary>
internal sealed class EntrySearch(SearchRun run)
{
    private const int MostSteps = 4;

    private readonly HashSet<(int Step, string Selector)> tried = [];

    // It started the video, and also tried to send something. It is taken if nothing else does.
    private (Candidate Starter, List<Candidate> EntryPath)? noisy;

    // They may close an overlay, and asked the server for something. One is taken if no other button closes it.
    private readonly List<(int Step, Candidate Button)> noisyClosers = [];

    // Play asked the server for what playback needs, and that was held back. The search is made again with it let out.
    private bool isPlayHeldUp;
    private bool hasWaited;
    private string firstSource = "";

    private SearchResults SearchResults => run.SearchResults;

    /// <summary>Returns whether the visit now has its video running.</summary>
    /// <param name="knownPlay">The play control that a profile or a preset names, if any.</param>
    public async Task<bool> FindAsync(Func<Task<string?>> knownPlay)
    {
        firstSource = (await run.Visit.ReadAsync()).Source;
        while (run.MayPress)
        {
            var (found, now) = (await run.ListCandidatesAsync(), await run.Visit.ReadAsync());
            if (!now.IsRunning && await run.Visit.Page.Barriers.FindAsync() is not null && now.MediaCount == 0)
                found = [.. found.Where(each => each.IsPlain)];
            if (await knownPlay() is { } known)
                found = [new("play", Candidate.PlainScore, known, "", Usable: true) { IsReachable = true }, .. found];
            var (next, rule) = Choose(found, now);
            if (next is not { IsOnCover: true } && await TryNoisyCloserAsync())
                continue;
            if (next is { IsOnCover: false, IsPlain: false } or null && await TryBrowsersControlsAsync())
                return true;
            if (next is not null)
            {
                if (await TryAsync(next, rule!.Why))
                    return true;
            }
            else if (now.IsRunning || now.HasFailed)
            {
                return now.IsRunning;
            }
            else if (noisy is var (starter, entry))
            {
                SearchResults.EntryPath.Clear();
                SearchResults.EntryPath.AddRange(entry);
                SearchResults.Starter = starter;
                return await ReplayAsync();
            }
            else if (!await FindMoreToTryAsync(now))
            {
                break;
            }
        }

        return false;
    }

    /// <summary>Starts afresh, and goes the way that was found.</summary>
    public async Task<bool> ReplayAsync()
    {
        await run.ReopenAsync();
        if (SearchResults.Starter is not { } starter)
            return await TryBrowsersControlsAsync() || await run.Visit.Waiter.HappensSoonAsync(IsRunningAsync);
        await run.Visit.Page.Video.StartAsync(() =>
            run.Visit.Page.Pointer.PressAsync("What started the video before", starter.Selector)
        );
        return await run.Visit.Waiter.HappensAsync(IsRunningAsync);
    }

    // Words that we cannot read, on a button that sends something and never comes back, may well say "Buy".
    private static bool IsSuspect(Candidate candidate, Press press) =>
        !press.IsQuiet && candidate is { Score: 0, HasWords: true, Shape: Shape.Button };

    private (Candidate? Candidate, EntryRule? Rule) Choose(IReadOnlyList<Candidate> found, Reading now) =>
        found
            .Where(each => each.IsReachable && !tried.Contains((SearchResults.EntryPath.Count, each.Selector)))
            .Select(each => (Candidate: each, Rule: EntryRule.For(each, now)))
            .Where(each => each.Rule is not null && !(each.Rule.IsBlind && isPlayHeldUp))
            .OrderBy(each => each.Rule!.Turn)
            // Of large things, a poster is the largest, and a video's own layer the smallest.
            .ThenBy(each =>
                each.Candidate.Shape != Shape.Surface ? 0 : each.Candidate.Area * (now.MediaCount == 0 ? -1 : 1)
            )
            .FirstOrDefault();

    /// <summary>For when all that the page offers has been tried. Returns false at the end of the search.</summary>
    private async Task<bool> FindMoreToTryAsync(Reading now)
    {
        if (firstSource.Length == 0 && now.Source.Length > 0)
        {
            // What was pressed so far may have come before the player was ready.
            firstSource = now.Source;
            tried.RemoveWhere(each => each.Step == SearchResults.EntryPath.Count);
        }
        else if (!hasWaited)
        {
            hasWaited = true;
            await AwaitPlayerAsync(now);
        }
        else if (MayHaveLedNowhere(now))
        {
            // That step led nowhere, as "Reject" may.
            tried.RemoveWhere(each => each.Step == SearchResults.EntryPath.Count);
            SearchResults.EntryPath.RemoveAt(SearchResults.EntryPath.Count - 1);
            await run.ReopenAsync();
        }
        else
        {
            return false;
        }

        return true;
    }

    private async Task AwaitPlayerAsync(Reading now)
    {
        await run.Visit.Waiter.HappensAsync(async () =>
            await run.Visit.ReadAsync() is var later
            && (
                later.IsRunning
                || later.Source != now.Source
                || later.MediaCount > now.MediaCount
                || (later.HasSdk && later.MediaCount == 0)
            )
        );

        // An app may have the SDK before it has drawn the page with its Play button.
        if (await run.Visit.ReadAsync() is { MediaCount: 0 })
        {
            await run.Visit.Waiter.UntilIdleAsync();
            await run.Visit.RestAsync();
        }
    }

    private bool MayHaveLedNowhere(Reading now) =>
        SearchResults.EntryPath is [.., var last] steps
        && ((!last.IsPlain && !now.HasSdk) || noisyClosers.Exists(each => each.Step == steps.Count - 1));

    private async Task<bool> IsRunningAsync() => (await run.Visit.ReadAsync()).IsRunning;

    private async Task<bool> TryBrowsersControlsAsync()
    {
        if (await run.Visit.Page.Video.ReadMainAsync() is not { HasControls: true, Source.Length: > 0 })
            return false;
        await run.Visit.Page.Video.OperateAsync("play");
        return await IsRunningAsync();
    }

    /// <summary>Returns false if there is none for this step.</summary>
    private async Task<bool> TryNoisyCloserAsync()
    {
        if (noisyClosers.Find(each => each.Step == SearchResults.EntryPath.Count) is not (_, { } button) closer)
            return false;
        noisyClosers.Remove(closer);
        await run.ReopenAsync();
        var (visit, before) = (run.Visit, run.Visit.AwaitedWrites.ToList());
        await TryAsync(button, "nothing closes the overlay without asking the server", isLastResort: true);
        if (button.Role == "consent" && SearchResults.EntryPath.Count == closer.Step)
            SearchResults.ConsentWrites.AddRange(visit.AwaitedWrites.Except(before));
        return true;
    }

    /// <summary>Returns true once the video runs, and nothing more is to be found.</summary>
    private async Task<bool> TryAsync(Candidate candidate, string why, bool isLastResort = false)
    {
        tried.Add((SearchResults.EntryPath.Count, candidate.Selector));
        var before = await run.ListCandidatesAsync(wakes: false);

        // Only the plain consent to cookies may get real answers, and only where nothing else will do.
        var isTrusted = candidate.IsPlain && (candidate.Role != "consent" || isLastResort);
        var asked = run.Visit.AskingWrites.ToList();
        if (await run.TryAsync(candidate, why, isTrusted: isTrusted) is not { } press)
            return false;
        var after = await run.ListCandidatesAsync();
        var isGone = !after.Any(each => each.IsReachable && each.Selector == candidate.Selector);
        var isCover = candidate.IsOnCover;
        if (isCover && !press.IsQuiet && !isTrusted && !isLastResort)
        {
            Postpone(candidate, press, isGone);
            if (isGone || press.Effect is not null)
                await run.ReopenAsync();
            return false;
        }

        var mayStartLate =
            candidate is { IsPlain: true, Role: not "consent" } && press.After is { MediaCount: > 0, HasDialog: false };
        var hasStarted =
            press.Effect == PlayerControl.Play
            || (mayStartLate && await run.Visit.Waiter.HappensSoonAsync(IsRunningAsync));
        isPlayHeldUp |= !hasStarted && EntryRule.IsCalledPlay(candidate) && run.Visit.AskingWrites.Except(asked).Any();
        var isSuspect = IsSuspect(candidate, press);
        if (hasStarted && !isCover)
        {
            if (press.IsQuiet || candidate.Score > 0)
            {
                SearchResults.Starter = candidate;
                return candidate.IsPlain || await ReplayAsync();
            }

            if (!isSuspect || await ComesBackAsync(candidate))
                noisy ??= (candidate, [.. SearchResults.EntryPath]);
            await run.ReopenAsync();
            return false;
        }

        var gained = after.Count(each =>
            each.IsReachable && !before.Any(other => other.IsReachable && other.Selector == each.Selector)
        );
        var showsMore = press.Effect is null && gained > (candidate.Shape == Shape.Surface ? 0 : 1);
        var leadsOn = isGone && (isCover || showsMore || press.After.MediaCount > press.Before.MediaCount);
        if (leadsOn && !isSuspect && SearchResults.EntryPath.Count < MostSteps)
            SearchResults.EntryPath.Add(candidate);

        // What follows a step may need requests that the guard holds back. Any other change is not wanted.
        if (leadsOn ? run.Visit.IsGuarded : press.Effect is not null || isGone)
            await run.ReopenAsync();
        return false;
    }

    // The scenarios hold a write back, but would send any other request that "Accept" makes.
    private void Postpone(Candidate button, Press press, bool isGone)
    {
        var isAboutCookies = button.Role == "consent";
        if (!isAboutCookies)
            SearchResults.Unwanted.UnionWith(press.Held.Select(request => request.Text));
        var isSafe = button.Role != "accept" || press.Held.All(request => request.IsWrite);
        if (isSafe && !IsSuspect(button, press) && (isGone || (isAboutCookies && button.IsPlain)))
            noisyClosers.Add((SearchResults.EntryPath.Count, button));
    }

    private async Task<bool> ComesBackAsync(Candidate candidate)
    {
        await run.Visit.Page.Video.OperateAsync("pause");
        await run.Visit.RestAsync();
        return (await run.ListCandidatesAsync()).Any(each => each.IsReachable && each.Selector == candidate.Selector);
    }
}
