namespace CastAcceptance.Assurance;

/// <summary>
/// Gives each check the record that was stored for it under another id. The first releases knew a page by its masked
/// address. Two pages could share that, and the first of them to run takes the record.
/// </summary>
internal static partial class FormerIds
{
    private const int ShortestOpaque = 16;

    public static AssuranceState Migrate(AssuranceState state, IReadOnlyList<Check> checks, Secrets secrets)
    {
        var records = state.Checks.ToDictionary();
        foreach (var check in checks)
        {
            var key = records
                .Keys.Where(key =>
                    key == check.IdWithoutProfile || (check.FormerId is { } id && IsMasked(key, id, secrets))
                )
                .Where(key => !checks.Any(other => other.Id == key))
                .OrderBy(key => records[key].Incident is null)
                .FirstOrDefault();
            var own = records.GetValueOrDefault(check.Id);
            if (key is not null && own?.Incident is null && records.Remove(key, out var record))
                records[check.Id] = own is null ? record : own with { Incident = record.Incident };
        }
        return state with { Checks = records };
    }

    // Today's masks differ, so the key is read as a pattern. A short value was masked only if it was known as a secret.
    private static bool IsMasked(string key, string id, Secrets secrets)
    {
        var pattern = $"^{string.Join(@"([^&#\s]+)", key.Split("***").Select(Regex.Escape))}$";
        var match = Regex.Match(id, pattern);
        return match.Success
            && match
                .Groups.Values.Skip(1)
                .All(value =>
                    value.Length >= ShortestOpaque
                    || BeforeSecret().IsMatch(id[..value.Index])
                    || id.IndexOf(value.Value, StringComparison.Ordinal)
                        != id.LastIndexOf(value.Value, StringComparison.Ordinal)
                    || secrets.Hide(value.Value) != value.Value
                );
    }

    [GeneratedRegex(
        @"((token|key|secret|pass|pwd|auth|sig|session|credential|policy|jwt|hmac|hdnt|ticket)[\w.\-]*=|://[^/\s:@]*:)$",
        Words.AnyCase
    )]
    private static partial Regex BeforeSecret();
}
