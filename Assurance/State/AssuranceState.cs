namespace CastAcceptance.Assurance;

/// <summary>A mail that the server has not yet taken.</summary>
/// <param name="StillOwedTo">If some recipients have it, the others.</param>
internal sealed record PendingMail(byte[] Message, IReadOnlyList<string>? StillOwedTo = null)
{
    /// <summary>The name of a check whose recipients it is for. Null for the shared ones.</summary>
    public string? Check { get; init; }
}

/// <summary>
/// What one run leaves for the next. A decision and its news are stored in one write, so neither is ever without the
/// other.
/// </summary>
internal sealed record AssuranceState
{
    public const int CurrentVersion = 2;

    [JsonRequired]
    public int FormatVersion { get; init; } = CurrentVersion;

    /// <summary>The one incident of version 1, until a check runs and takes it over. Version 1 differs in nothing else.</summary>
    public Incident? Incident { get; init; }

    /// <summary>By each check's id.</summary>
    public IReadOnlyDictionary<string, CheckRecord> Checks { get; init; } = new Dictionary<string, CheckRecord>();

    public IReadOnlyList<Post> Posts { get; init; } = [];

    /// <summary>When the webhook has asked to be tried again.</summary>
    public DateTimeOffset? PostsNotBefore { get; init; }

    public IReadOnlyList<PendingMail> Outbox { get; init; } = [];
}
