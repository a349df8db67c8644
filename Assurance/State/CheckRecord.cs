namespace CastAcceptance.Assurance;

/// <summary>The worst comes first.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Health>))]
internal enum Health
{
    Failing,
    Unstable,
    Trouble,
    Passing,
    NothingLive,
}

/// <summary>The runs of one day, in UTC, that ended one way.</summary>
internal sealed record Tally(DateOnly Day, Health Health, int Runs);

/// <summary>The first of some runs that ended alike.</summary>
internal sealed record Change(DateTimeOffset At, Health Health, string? Cause);

/// <summary>What is kept of one check: its open incident, and a bounded history.</summary>
internal sealed record CheckRecord(string Name)
{
    public const int Days = 30;
    private const int MostChanges = 20;

    /// <summary>A check that has not run for this long is forgotten.</summary>
    public static TimeSpan Memory => TimeSpan.FromDays(Days);

    public Incident? Incident { get; init; }

    public DateTimeOffset LastRun { get; init; }

    /// <summary>In how many runs running the first attempt has failed.</summary>
    public int FailedFirstAttempts { get; init; }

    public IReadOnlyList<Tally> Tallies { get; init; } = [];

    /// <summary>The oldest first.</summary>
    public IReadOnlyList<Change> Changes { get; init; } = [];

    public CheckRecord After(CheckResult result, Incident? incident, DateTimeOffset now)
    {
        var first = Failure.AllIn(result.Results) is [var failure, ..] ? failure : null;
        var health = result.Results switch
        {
            { SetupProblem: not null } => Health.Trouble,
            { IsNothingLive: true } => Health.NothingLive,
            { Succeeded: true } => Health.Passing,
            _ => first is { IsInstability: true } ? Health.Unstable : Health.Failing,
        };
        var cause = first?.ShortCause;
        var today = DateOnly.FromDateTime(now.UtcDateTime);
        var same = Tallies.FirstOrDefault(tally => (tally.Day, tally.Health) == (today, health));
        return new(result.Check.Name)
        {
            Incident = incident,
            LastRun = now,
            FailedFirstAttempts = Instability.CountAfter(this, result.Results),
            Tallies =
            [
                .. Tallies.Where(tally => tally != same && Math.Abs(today.DayNumber - tally.Day.DayNumber) < Days),
                new(today, health, (same?.Runs ?? 0) + 1),
            ],
            Changes =
                Changes is [.., var last] && last.Health == health
                    ? [.. Changes.SkipLast(1), last with { Cause = cause }]
                    : [.. Changes.TakeLast(MostChanges - 1), new(now, health, cause)],
        };
    }
}
