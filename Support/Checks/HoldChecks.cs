namespace CastAcceptance.Support;

/// <summary>That a device stays as it is while time passes on it.</summary>
internal sealed class HoldChecks(ReceiverClock clock, DeviceList devices, Waiter waiter)
{
    /// <summary>Moving a page's media on makes it buffer, and an idle app may close. Neither counts as a change.</summary>
    public async Task ShouldStayAsync(DeviceHandle tv, PlayerState wanted, TimeSpan time)
    {
        var word = $"{wanted}".ToLowerInvariant();
        bool Holds(DeviceState state) => state.PlayerState == wanted && !state.IsLoading;
        await tv.ShouldAsync(tv.Expect($"was not {word}", $"{wanted}", Holds));
        var before = devices.Network.Journal.LastSequence;
        await clock.PassAsync(time);

        var failure = $"did not stay {word} for {Words.Time(time)}";
        var others = devices
            .Network.Journal.Entries.Where(entry =>
                entry.Sequence > before
                && entry is { Boundary: Boundary.FromDevice, Type: "MEDIA_STATUS" }
                && entry.Device == tv.Name
            )
            .SelectMany(entry => CastJson.Parse(entry.Payload).Objects("status"))
            .Select(status => status.Text("playerState"))
            .Where(state => state != wanted.ToWire() && (wanted != PlayerState.Playing || state != "BUFFERING"))
            .ToList();
        await waiter.CheckNowAsync(
            tv.Expect(failure, $"{wanted} throughout", _ => others.Count == 0)
                .With(describe: state => $"{others[0]} meanwhile, and now: {state}")
        );
        await tv.ShouldAsync(tv.Expect(failure, $"{wanted} throughout", Holds));
    }
}
