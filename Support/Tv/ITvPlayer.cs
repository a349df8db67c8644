namespace CastAcceptance.Support;

/// <summary>
/// What plays on a TV: our simulated player, or a hosted receiver's main media element. Checks read either through the
/// device's state. This acts on it as a remote or the world would, and skips the scenario for what it cannot do.
/// </summary>
internal interface ITvPlayer
{
    /// <summary>What plays, as far as it can be told from other programmes.</summary>
    Programme Programme { get; }

    /// <summary>How many times a programme has begun in this session.</summary>
    int Starts { get; }

    /// <summary>How long the ad on the screen has to go. Null if there is none.</summary>
    TimeSpan? AdLeft { get; }

    /// <summary>Each state that it has been in since the journal had this sequence number.</summary>
    IEnumerable<PlayerState> StatesSince(long sequence);

    Task PressAsync(RemoteKey key);

    /// <inheritdoc cref="DeviceRemote.Force"/>
    Task ForceAsync(PlayerState state, IdleReason? reason = null);

    /// <summary>Plays the programme to its end.</summary>
    Task FinishAsync();

    /// <summary>Lets the time pass that the network's clock does not move.</summary>
    /// <param name="alongside">Lets each part of it pass somewhere else first, so that the two keep in step.</param>
    Task PassAsync(TimeSpan time, Func<TimeSpan, Task>? alongside = null);

    /// <summary>Waits until its senders have been told how it stands, if it tells them.</summary>
    Task CatchUpAsync();
}
