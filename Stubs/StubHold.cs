namespace CastAcceptance.Stubs;

/// <summary>Keeps matching requests waiting.</summary>
public sealed class StubHold
{
    private readonly TaskCompletionSource released = new(TaskCreationOptions.RunContinuationsAsynchronously);

    internal StubHold() { }

    internal Task Released => released.Task;

    /// <summary>Lets the waiting requests through, and later ones too. They get the answer that is stubbed now.</summary>
    public void Release() => released.TrySetResult();
}
