using CastAcceptance.Assurance;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Results as an attempt would leave them.</summary>
internal static class Attempts
{
    public static RunResults Healthy => Of(Passed("Plays"), Passed("Casts"));

    public static RunResults Frozen => Of(Failed("Plays"), Passed("Casts"));

    public static RunResults NothingLive => Of(NotLive("Plays"), NotLive("Casts"));

    public static RunResults Crashed => Attempt.Trouble("The run crashed.");

    public static RunResults Of(params ScenarioResult[] scenarios) => new() { Scenarios = scenarios };

    public static ScenarioResult Passed(string name) => new("Assurance", name, Outcome.Passed);

    public static ScenarioResult NotLive(string name) =>
        Skipped(name, "Nothing is live: the status API names no programme.") with
        {
            CauseKind = CauseKind.NothingLive,
        };

    public static ScenarioResult Skipped(string name, string reason) =>
        new("Assurance", name, Outcome.Skipped)
        {
            Reason = reason,
            Steps = [new("Given the viewer has opened what is live", Outcome.Skipped)],
        };

    public static ScenarioResult Failed(string name, string reason = "The picture is frozen.") =>
        new("Assurance", name, Outcome.Failed)
        {
            Reason = reason,
            Steps = [new("Then the page shows a moving picture", Outcome.Failed)],
            Evidence = new([new("The page", [1, 2, 3])], [], [], []) { Url = "https://player.test/live" },
        };
}
