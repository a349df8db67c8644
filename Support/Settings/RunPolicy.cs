namespace CastAcceptance.Support;

/// <summary>The choices that differ between kinds of run. The defaults suit a developer who is waiting for the result.</summary>
internal sealed record RunPolicy
{
    /// <summary>Whether a page or a receiver that cannot be reached, or refuses to play, fails a scenario. Otherwise the run stops.</summary>
    public bool BlamesOutages { get; init; }

    /// <summary>Whether a stream that does not load is named as the cause of whichever check fails.</summary>
    public bool DiagnosesStreams { get; init; }

    /// <summary>Whether a check of a receiver gives up before its deadline once nothing moves.</summary>
    public bool EndsIdleWaits { get; init; } = true;

    /// <summary>Whether the page's choices are tried even if the profile records no traits to hold it to.</summary>
    public bool ProbesAbilities { get; init; } = true;

    /// <summary>Completes the set-up in place of the trial visit of Player:Url, for a page that must first be found.</summary>
    public Func<CastRun, RunSetup, Task<RunSetup>>? Discover { get; init; }

    /// <summary>False if the run's report is only read by another process, which writes its own.</summary>
    public bool KeepsReport { get; init; } = true;
}
