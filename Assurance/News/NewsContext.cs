namespace CastAcceptance.Assurance;

/// <summary>What all news says about the run that wrote it.</summary>
internal sealed record NewsContext(string EnvironmentName, string? RunUrl, DateTimeOffset Now)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <param name="first">Otherwise the host of the first check's page does.</param>
    public static NewsContext Of(AllSettings settings, CheckResult first, DateTimeOffset now)
    {
        var url = first.Check.Settings.Url
            ?? first.Check.Settings.Receiver.Url
            ?? first.Results.Facts.GetValueOrDefault("Player");
        var place = WebOrigin.AddressIn(url)?.Host ?? Path.GetFileName(first.Check.Settings.Profile);
        var name = settings.Assurance.Environment ?? place ?? "player";
        return new(name, settings.Assurance.RunUrl ?? RunUrlIn(Environment.GetEnvironmentVariable), now);
    }

    /// <summary>The address of this run on GitHub Actions, Jenkins or GitLab.</summary>
    public static string? RunUrlIn(Func<string, string?> variable) =>
        variable("GITHUB_RUN_ID") is { Length: > 0 } run
            ? $"{variable("GITHUB_SERVER_URL") ?? "https://github.com"}/{variable("GITHUB_REPOSITORY")}/actions/runs/{run}"
            : variable("BUILD_URL") ?? variable("CI_JOB_URL");
}
