namespace CastAcceptance.Support;

/// <summary>Presses a control from a given position, in the same way whichever screen plays.</summary>
internal sealed class MirrorVisit(SearchVisit visit)
{
    private const int MostAttempts = 3;

    private PlayerPage Page => visit.Page;

    /// <summary>Null if it cannot be pressed, or leads to another document.</summary>
    /// <param name="path">The menus that lead to the control, and then itself.</param>
    /// <param name="isTrusted">Whether it is known to be harmless. Otherwise it can send nothing.</param>
    public async Task<(PlaybackChange Change, Press Press)?> PressAsync(
        IReadOnlyList<Candidate> path,
        double from,
        bool isTrusted
    )
    {
        // Some controls show only for a part of the programme, which a slow machine may let pass.
        for (var attempt = 0; attempt < (isTrusted ? MostAttempts : 1); attempt++)
        {
            Page.Tolerance.SoughtExactly();
            await visit.PrepareAsync(from);
            visit.Scenario.Action.Begin();
            visit.Scenario.Action.UsedControl();
            if (!await OpenMenusAsync(path, isTrusted))
                continue;

            var (document, clock) = (Page.Tab.Top, Stopwatch.StartNew());
            if (await visit.PressAsync(await FindAsync(path[^1]), isTrusted) is not { } press)
                continue;

            // A button may go to the next programme by way of the end of this one.
            var staysPut =
                press.After.Source == press.Before.Source && !(press.After.Position > press.After.Duration - 1);
            var after = staysPut || visit.IsCasting ? press.After : await AwaitProgrammeAsync(press.Before.Source);
            return Page.Tab.Top == document
                ? (new(press.Before, after, from, clock.Elapsed.TotalSeconds), press)
                : null;
        }

        return null;
    }

    /// <summary>While a menu is open, a press elsewhere may only close it.</summary>
    public async Task CloseMenusAsync(IReadOnlyList<Candidate> path, bool isTrusted)
    {
        if (
            path.Count > 1
            && await Page.Controls.IsUncoveredAsync(Selectors.AnyOf(path.Skip(1).Select(step => step.Selector)))
        )
        {
            await visit.PressAsync(path[0], isTrusted);
        }
    }

    private async Task<bool> OpenMenusAsync(IReadOnlyList<Candidate> path, bool isTrusted)
    {
        var next = path.Count - 1;
        while (next > 0 && !await Page.Controls.IsUncoveredAsync(path[next].Selector))
            next--;
        foreach (var menu in path.SkipLast(1).Skip(next))
        {
            if (await visit.PressAsync(await FindAsync(menu), isTrusted) is null)
                return false;
        }

        return true;
    }

    // A page may have another button of the same name for the TV.
    private async Task<Candidate> FindAsync(Candidate control)
    {
        var byName = $"name={control.Name}";
        async Task<bool> ShowsAsync(string selector) =>
            (await Page.Pointer.RevealAsync(selector)).Any(element => element.Visible);
        return control.Name.Length == 0 || await ShowsAsync(control.Selector) || !await ShowsAsync(byName)
            ? control
            : control with
            {
                Selector = byName,
            };
    }

    private async Task<Reading> AwaitProgrammeAsync(string left)
    {
        await visit.Waiter.HappensSoonAsync(async () =>
            await Page.Video.ReadMainAsync() is { IsPlaying: true } main && main.Source != left
        );
        await Page.Video.WindPreRollAsync();
        await visit.RestAsync();
        return await visit.ReadAsync();
    }
}
