namespace CastAcceptance.Support;

/// <summary>Prepares a scenario for a player that it was not written for.</summary>
internal sealed class UnknownPlayer(PlayerUnderTest player, DeviceList devices, Waiter waiter)
{
    public void AllowFor(PlayerTraits traits)
    {
        player.AllowFor(traits);
        waiter.EndEarlyWhenIdle(traits.Startup);

        // The real receiver app would take these messages.
        foreach (var channel in traits.Channels)
            devices.Network.Apps.StandInFor(traits.AppId).Listen(channel, _ => { });
    }
}
