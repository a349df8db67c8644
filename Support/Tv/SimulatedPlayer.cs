namespace CastAcceptance.Support;

/// <summary>The fake's own player, which does at once whatever it is told, and says so.</summary>
internal sealed class SimulatedPlayer(DeviceHandle tv) : ITvPlayer
{
    public Programme Programme => Programme.On(tv.State);

    public int Starts => tv.LoadsOfSession.Count();

    public TimeSpan? AdLeft => tv.State.AdBreak is { } ad ? ad.Duration - ad.Position : null;

    public IEnumerable<PlayerState> StatesSince(long sequence) =>
        tv
            .Device.Network.Journal.Entries.Where(entry =>
                entry.Sequence > sequence
                && entry is { Boundary: Boundary.FromDevice, Type: "MEDIA_STATUS" }
                && entry.Device == tv.Name
            )
            .SelectMany(entry => CastJson.Parse(entry.Payload).Objects("status"))
            .Select(status => Enum.Parse<PlayerState>(status.Text("playerState")!, ignoreCase: true));

    public Task PressAsync(RemoteKey key) => Do(remote => remote.Press(key.Type, key.Fields));

    public Task ForceAsync(PlayerState state, IdleReason? reason = null) => Do(remote => remote.Force(state, reason));

    public Task FinishAsync() => Do(remote => remote.Finish());

    public Task PassAsync(TimeSpan time, Func<TimeSpan, Task>? alongside = null) =>
        alongside?.Invoke(time) ?? Task.CompletedTask;

    public Task CatchUpAsync() => Task.CompletedTask;

    private Task Do(Action<DeviceRemote> action)
    {
        action(tv.Device.Remote);
        return Task.CompletedTask;
    }
}
