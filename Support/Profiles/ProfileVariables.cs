namespace CastAcceptance.Support;

/// <summary>Puts environment variables in place of ${NAME}, and keeps their values secret.</summary>
internal sealed partial class ProfileVariables(Func<string, string?> environment, Secrets secrets)
{
    public Secrets Secrets => secrets;

    public string Expand(ProfileValue value, bool isSecret = true) =>
        Variable()
            .Replace(value.Text(), match =>
            {
                var name = match.Groups["name"].Value;
                var secret = environment(name)?.Trim() is { Length: > 0 } set
                    ? set
                    : throw value.Problem($"needs the environment variable {name}, which is not set.");
                secrets.Add(isSecret ? secret : null);
                return secret;
            });

    [GeneratedRegex(@"\$\{(?:env:)?(?<name>\w+)\}")]
    private static partial Regex Variable();
}
