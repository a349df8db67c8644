namespace CastAcceptance.Support;

/// <summary>Adds to a failure what only a page with its own receiver has: a receiver that did not start, or the two halves.</summary>
/// <param name="blamesOutages">Whether a receiver that cannot be reached fails the scenario. Otherwise it stops the run.</param>
internal sealed class PairDiagnosis(
    DeviceList devices,
    HostedReceivers receivers,
    PlayerUnderTest player,
    LatestAction action,
    Diagnosis diagnosis,
    Secrets secrets,
    bool blamesOutages
)
{
    /// <exception cref="SetupException">The receiver's address or this machine is at fault.</exception>
    public async Task<FailureMessage> AddToAsync(FailureMessage failure)
    {
        if (
            devices.Traffic.WantedSource is null
            || receivers.All.LastOrDefault(tab => tab.Peer is WebReceiver)
                is not { Peer: WebReceiver { Played: HostedPlayer hosted } app } page
        )
        {
            return failure;
        }
        if (!app.HasStarted && failure.Subject != EventSource.Page)
        {
            var trouble = await new StartWatch().LookAsync(page, isOver: true)
                ?? new(
                    "The receiver did not say that it was ready.",
                    "Check that it calls start() on Google's SDK, whatever its own requests answer.",
                    IsItsOwn: true
                );
            return trouble.IsItsOwn || blamesOutages || player.IsScriptedByUser
                ? failure with
                {
                    Cause = new(trouble.Cause, trouble.Advice),
                }
                : throw new SetupException($"{trouble.Cause} {trouble.Advice}");
        }
        var tv = devices.All.FirstOrDefault(each => each.Device == app.Session.Device);
        var halves = tv is null
            ? null
            : Halves.Of(tv, hosted, action, failure.Subject, await diagnosis.FindUnheardAsync(), secrets);
        return failure with { Halves = halves, Cause = halves?.Cause ?? failure.Cause };
    }
}
