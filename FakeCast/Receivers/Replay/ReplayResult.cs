namespace CastAcceptance.FakeCast;

/// <summary>How one connection's replay went.</summary>
public sealed class ReplayResult
{
    internal ReplayResult(int sent, IReadOnlyList<string> differences) => (Sent, Differences) = (sent, differences);

    /// <summary>How many entries were sent: fewer than the timeline holds if the page closed its socket early.</summary>
    public int Sent { get; }

    /// <summary>Where the page's replies differ from the recorded ones, apart from times and ids. Empty if none were recorded.</summary>
    public IReadOnlyList<string> Differences { get; }
}
