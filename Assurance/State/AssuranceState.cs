using System.Text.Json.Serialization;

namespace CastAcceptance.Assurance;

/// <summary>A mail that the server has not yet taken.</summary>
/// <param name="Message">The whole message, as an .eml file holds it.</param>
/// <param name="StillOwedTo">If some recipients have it, the others.</param>
internal sealed record PendingMail(byte[] Message, IReadOnlyList<string>? StillOwedTo = null);

/// <summary>
/// What one run leaves for the next. A decision and its mail are stored in one write, so neither is ever without the
/// other.
/// </summary>
internal sealed record AssuranceState
{
    public const int CurrentVersion = 1;

    [JsonRequired]
    public int FormatVersion { get; init; } = CurrentVersion;

    public Incident? Incident { get; init; }

    public IReadOnlyList<PendingMail> Outbox { get; init; } = [];
}
