namespace CastAcceptance.FakeCast;

/// <summary>The fetching that goes on while an item plays: at the target of a seek, and at a live edge.</summary>
/// <remarks>The player is whichever plays the item now, since a stream can be transferred.</remarks>
internal sealed class StreamFeed(Inspection inspection, Func<MediaPlayer> player, Playback playback) : IDisposable
{
    private CancellationTokenSource? seeking;

    public void Watch()
    {
        if (inspection.Stall is { } stall)
            _ = FollowAsync(stall, why => player().Stall(why), null);
    }

    public void Seek(double position)
    {
        Dispose();
        if (inspection.Seeking?.Invoke(position) is not { } fetch)
            return;
        var cancellation = (seeking = new()).Token;
        void Fail(MediaFailure failure)
        {
            if (!cancellation.IsCancellationRequested)
                player().FailItem(failure);
        }

        _ = FollowAsync(Task.Run(() => fetch(cancellation)), Fail, player().Clock.BeginPendingWork());
    }

    // Abandons a seek's fetching. Cancelling runs users' code, which must not happen while the network is locked.
    public void Dispose() => _ = seeking?.CancelAsync();

    private async Task FollowAsync<T>(Task<T?> work, Action<T> react, IDisposable? pending)
        where T : class
    {
        var dispatcher = player().Network.Dispatcher;
        await work.IgnoringFailure();
        dispatcher.Post(() =>
        {
            dispatcher.Post(() => pending?.Dispose());
            var isPlaying = player().Playback == playback && player().Device.Player == player();
            if (work.Exception is { } crash)
                player().Device.Problem($"The media handler failed: {crash}");
            else if (isPlaying && work is { IsCompletedSuccessfully: true, Result: { } trouble })
                react(trouble);
        });
    }
}
