namespace CastAcceptance.Support;

/// <summary>Goes to another programme by whatever means the page has, and checks that the TV went there too.</summary>
internal sealed class ProgrammeChecks(PlayerUnderTest player, DeviceList devices, DeviceActions actions, Waiter waiter)
{
    private Left? left;
    private Programme? chosenLast;
    private bool hasChosenAgain;

    public async Task ChooseAsync(PlayerPage page)
    {
        var tv = devices.Default;
        int Changes() =>
            (tv.Hosted is null ? tv.Requests("LOAD", "QUEUE_LOAD", "QUEUE_UPDATE", "QUEUE_NEXT") : tv.Orders).Count();
        var (changes, document, programme) = (Changes(), page.Tab.Top, tv.Player.Programme);
        var isCasting = tv.State.App is not null && devices.Traffic.IsInSession;
        var before = await page.Video.ReadMainAsync();
        await NoteWhatPlaysAsync(page);
        if (!PageProgrammes.KnowsAnotherIn(player.Profile))
            throw waiter.Skip(Needs.Lack(Ability.Another));
        await page.Programmes.ChooseAnotherAsync();

        if (!isCasting)
        {
            await waiter.PrepareAsync(
                page.Video.Expect("did not go to another programme", "A video with another source", all =>
                    page.Tab.Top != document
                    || (all is [{ Source.Length: > 0 } main, ..] && main.Source != before?.Source)
                )
            );
        }
        else
        {
            await tv.AwaitAsync(
                "was not sent the other programme",
                "A request to play it",
                _ => Changes() > changes || tv.Player.Programme != programme || page.Tab.Top != document,
                new("choice of programme", "LOAD", "QUEUE_LOAD")
            );
        }

        if (page.Tab.Top != document)
            throw waiter.Skip("Choosing another programme opens another page, which the rejoining scenarios cover.");
    }

    /// <summary>A page may lock its control, or keep the choice for later, while a load is under way.</summary>
    public async Task ChooseAgainIfOfferedAsync(PlayerPage page)
    {
        var tv = devices.Default;
        var loads = tv.Loads.Count();
        if (!await page.Programmes.OffersAnotherAsync())
            return;
        await page.Programmes.ChooseAnotherAsync();
        hasChosenAgain = true;
        if (await waiter.HappensSoonAsync(() => tv.Loads.Count() > loads))
            chosenLast = Programme.Of(Programme.MediaOf(tv.Loads.Last()));
    }

    public async Task PlayOutAsync(PlayerPage page, DeviceHandle tv)
    {
        await NoteWhatPlaysAsync(page);
        await actions.FinishAsync(tv);
        await waiter.SettleAsync();
        await page.Clock.CountDownAsync(tv.Hosted);
    }

    public async Task ShouldPlayAsync(PlayerPage page, DeviceHandle tv)
    {
        var before = left ?? throw NoneChosen();
        await waiter.CheckAsync(
            new Expectation<string?>(
                $"\"{tv.Name}\" did not go on to the other programme",
                "The programme that comes next"
            )
            {
                Look = async () =>
                {
                    await waiter.SettleAsync();
                    var streams = await ReadNewStreamsAsync(page, before);
                    return Mismatch(before, tv, streams, await page.Controls.ReadTextAsync());
                },
                Holds = mismatch => mismatch is null,
                Subject = EventSource.Tv,
                Describe = mismatch => $"{tv.State}{mismatch}",
                Advise = _ =>
                    tv.State.LastLoadFailure ?? "Whenever the page changes programme, load that one on the TV.",
            }
        );
        await tv.Player.CatchUpAsync();
    }

    /// <summary>A step through a queue is no load at all.</summary>
    public Task ShouldHaveOneLoadAsync(DeviceHandle tv)
    {
        var before = left ?? throw NoneChosen();
        List<JournalEntry> Loads() => [.. tv.Loads.Skip(before.Loads)];
        int Count() => tv.Loads.Any() ? Loads().Count : tv.Player.Starts - before.Starts;
        return tv.ShouldAsync(
            "was not sent the other programme exactly once",
            "One load for one change of programme",
            _ => Count() <= 1,
            describe: _ => $"{Count()} loads{Programme.TitlesIn(Loads())}",
            advise: _ => "Check that the listeners of an earlier programme, player or session have been removed.",
            givesUp: DeviceHandle.AtOnce
        );
    }

    private static WrongStepException NoneChosen() => new("No earlier step has gone to another programme.");

    private async Task NoteWhatPlaysAsync(PlayerPage page)
    {
        var state = devices.Default.State;
        var (programme, title) = state.Url is null ? (null, null) : (devices.Default.Player.Programme, state.Title);
        (chosenLast, hasChosenAgain) = (null, false);
        left = new(
            programme?.ToString() ?? player.Abilities.CastProgramme,
            title is not null && (await page.Controls.ReadTextAsync()).Contains(title) ? title : null,
            (await page.Video.ReadMainAsync())?.Source,
            await page.Video.ReadManifestsAsync(),
            devices.Default.Loads.Count(),
            devices.Default.Player.Starts
        );
    }

    /// <summary>What the page's own video has gone over to. A page need not change it while it casts.</summary>
    private static async Task<IReadOnlyList<string>> ReadNewStreamsAsync(PlayerPage page, Left before)
    {
        if ((await page.Video.ReadMainAsync())?.Source is not { Length: > 0 } source || source == before.OwnSource)
            return [];
        if (!source.StartsWith("blob:", StringComparison.Ordinal))
            return [source];
        var fetched = (await page.Video.ReadManifestsAsync()).Skip(before.Manifests.Count).ToList();
        return fetched.Except(before.Manifests).Any() ? fetched : [];
    }

    private string? Mismatch(Left before, DeviceHandle tv, IReadOnlyList<string> ownStreams, string pageText)
    {
        var state = tv.State;
        if (state.PlayerState != PlayerState.Playing)
            return "";
        if (chosenLast is not null && !IsChosenLast(tv))
            return ", which is not the programme that was chosen last";

        // Two steps through a list of two lead back to the start.
        if (!hasChosenAgain && tv.Player.Programme.ToString() == before.Programme)
            return $", from {state.Url} as before";
        if (
            player.Abilities.CastsLocalSource
            && ownStreams.Count > 0
            && !ownStreams.Select(StreamAddress.Of).Contains(StreamAddress.Of(state.Url))
        )
        {
            return $", from {state.Url}, while the page has {ownStreams[0]}";
        }

        return before.ShownTitle is { } title && state.Title == title && !pageText.Contains(title)
            ? ", which is the title of the programme before"
            : null;
    }

    // A receiver may rewrite what it was sent, so there only the id of an earlier choice counts against it.
    private bool IsChosenLast(DeviceHandle tv) =>
        Programme.On(tv.State) is var told && tv.Hosted is null
            ? told == chosenLast
            : told.ContentId == chosenLast!.ContentId
                || tv.Loads.All(load => Programme.MediaOf(load).Text("contentId") != told.ContentId);

    private sealed record Left(
        string? Programme,
        string? ShownTitle,
        string? OwnSource,
        IReadOnlyList<string> Manifests,
        int Loads,
        int Starts
    );
}
