namespace CastAcceptance.Support;

/// <summary>Presses while casting what was pressed in the page, and holds the TV to the same change.</summary>
internal sealed class MirrorChecks(SearchVisit visit)
{
    private readonly CastScenario scenario = visit.Scenario;
    private readonly PlayerPage page = visit.Page;
    private readonly DeviceHandle tv = visit.Tv;
    private readonly Waiter waiter = visit.Waiter;

    /// <param name="label">Null for every control.</param>
    public async Task ShouldFollowAsync(string? label = null)
    {
        var all = page.Player.Abilities.Mirrored;
        IReadOnlyList<MirroredPress> presses = label is null
            ? all
            : [.. all.Where(each => each.Label == label).Take(1)];
        if (presses.Count == 0)
        {
            throw waiter.Skip(
                label is null
                    ? Needs.Lack(Ability.OtherControls)
                    : $"The trial visit saw no control \"{label}\" change the page's own playback."
            );
        }

        await tv.ShouldPlayAsync();
        var reasons = new List<string>();
        foreach (var (index, press) in presses.Index())
        {
            if (await FollowAsync(press, [.. presses.Take(index + 1)]) is not { } reason)
                continue;

            reasons.Add(reason);
            waiter.Events.Add(EventKind.Action, reason);
            if (press.Change.IsAnotherProgramme)
            {
                presses = [.. presses.Take(index + 1)];
                break;
            }
        }

        if (reasons.Count == presses.Count)
            waiter.NotChecked(reasons[0]);
    }

    /// <summary>Returns why the press says nothing, or null if the TV followed it.</summary>
    private async Task<string?> FollowAsync(MirroredPress press, IReadOnlyList<MirroredPress> soFar)
    {
        var (local, mirror, programme) = (press.Change, new MirrorVisit(visit), tv.Player.Programme);
        var expected = $"As in the page, whose own video {local}";
        if (await mirror.PressAsync(press.Path, local.From, isTrusted: true) is not var (change, _))
        {
            if (await HasOtherControlsAsync(press))
                return $"The page has other controls while it casts, and none of them is called \"{press.Label}\".";
            await waiter.FailAsync(
                new(
                    $"The control \"{press.Label}\" could not be pressed while casting",
                    Waited: null,
                    expected,
                    "It is gone, disabled or covered"
                )
            );
            return null;
        }

        var (before, clock) = (change.Before, Stopwatch.StartNew());
        var spread = TimeSpan.FromSeconds((local.After.Position - local.Earliest) / 2);
        var wanted = TimeSpan.FromSeconds(local.Earliest) + spread;
        var isThere = tv.Hosted is null
            ? tv.Tolerance.Near(wanted, spread)
            : tv.Tolerance.NearWhilePlaying(wanted, spread);
        var now = before;
        async Task<bool> FollowsAsync()
        {
            await tv.Player.CatchUpAsync();
            await waiter.SettleAsync();
            await tv.PlayOutAdsAsync();
            now = await visit.ReadAsync();
            var isAnother =
                tv.Player.Programme != programme && (local.IsAnotherProgramme || now.Source != before.Source);
            return tv.State is { PlayerState: PlayerState.Idle } idle
                ? local.HasStopped && !idle.IsLoading
                : isAnother == local.IsAnotherProgramme
                    && (!isAnother || IsThatProgramme(local, before, now))
                    && isThere(tv.State.Position)
                    && local.IsFollowedBy(before, now);
        }

        if (await waiter.HappensAsync(FollowsAsync))
        {
            await mirror.CloseMenusAsync(press.Path, isTrusted: true);
            return null;
        }

        if (NeedsItsOwnReceiver())
            return $"Only your own receiver could tell what \"{press.Label}\" does on a TV. Give its address with -Receiver.";

        var onTv = change with
        {
            After = now,
            Seconds = tv.Hosted is null ? 0 : change.Seconds + clock.Elapsed.TotalSeconds,
        };
        var seen = $"The TV {onTv}. {tv.State}";
        if (scenario.SecondOpinion is { } opinion && !await opinion.IsSteadyAsync(soFar))
            return $"The control \"{press.Label}\" does not do the same every time in the page either.";

        await waiter.FailAsync(
            new($"\"{tv.Name}\" did not follow the control \"{press.Label}\"", Waited: null, expected, seen)
            {
                Subject = EventSource.Tv,
                Advice = "While casting, have this control do to the TV what it does to the page's own video.",
            }
        );
        return null;
    }

    // Addresses count if the TV had the very one that the page had before the press.
    private bool IsThatProgramme(PlaybackChange local, Reading before, Reading now) =>
        local.Before.Stream is { } address && address == before.Stream
            ? now.Stream == local.After.Stream
            : tv.State.HasAdBreaks || local.HasLength(now.Duration);

    // The stand-in for a team's app knows neither its messages, nor its queue, nor where a content id should start.
    private bool NeedsItsOwnReceiver() =>
        tv.Hosted is null
        && tv.State.App?.AppId is { } app
        && app != FakeChromecast.DefaultMediaReceiverAppId
        && tv.Orders.Any(order =>
            order.Sequence > scenario.Action.Sequence
            && (
                order.Namespace != CastNamespaces.Media
                || order.Type is "QUEUE_NEXT" or "QUEUE_PREV" or "QUEUE_UPDATE"
                || (order.Type == "LOAD" && WebOrigin.AddressIn(tv.State.Url) is null)
            )
        );

    private async Task<bool> HasOtherControlsAsync(MirroredPress press)
    {
        var now = (await visit.ListCandidatesAsync()).Where(each => each.IsReachable).Select(each => each.Selector);
        return 2 * press.Neighbours.Intersect(now).Count() < press.Neighbours.Count;
    }
}
