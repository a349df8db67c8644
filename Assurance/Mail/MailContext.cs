namespace CastAcceptance.Assurance;

/// <summary>What every mail says about the run that wrote it.</summary>
internal sealed record MailContext(string EnvironmentName, string? PlayerUrl, string? RunUrl, DateTimeOffset Now)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public static MailContext Of(CastSettings settings, RunResults results, DateTimeOffset now)
    {
        var url = results.Facts.GetValueOrDefault(LiveProgramme.PageFact)
            ?? results.Facts.GetValueOrDefault("Player")
            ?? settings.Player.Url;
        var name = settings.Assurance.Environment
            ?? (
                Uri.TryCreate(settings.Player.Url ?? url, UriKind.Absolute, out var player)
                    ? player.Host
                    : Path.GetFileName(settings.Player.Profile)
            )
            ?? "player";
        return new(name, url, settings.Assurance.RunUrl ?? RunUrlIn(Environment.GetEnvironmentVariable), now);
    }

    /// <summary>The address of this run on GitHub Actions, Jenkins or GitLab.</summary>
    public static string? RunUrlIn(Func<string, string?> variable) =>
        variable("GITHUB_RUN_ID") is { Length: > 0 } run
            ? $"{variable("GITHUB_SERVER_URL") ?? "https://github.com"}/{variable("GITHUB_REPOSITORY")}/actions/runs/{run}"
            : variable("BUILD_URL") ?? variable("CI_JOB_URL");
}
