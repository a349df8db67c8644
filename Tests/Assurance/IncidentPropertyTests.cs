using CastAcceptance.Support;
using CsCheck;
using Microsoft.AspNetCore.Http;
using SmtpServer.Protocol;
using static CastAcceptance.Tests.Attempts;

namespace CastAcceptance.Tests;

public sealed class IncidentPropertyTests
{
    private static readonly string[] Names = ["News", "Sport", "Film"];

    private enum Result
    {
        Pass,
        Fail,
        Skip,
        Crash,
    }

    [Test]
    [Long]
    public Task No_incident_goes_untold_and_none_gets_a_false_recovery() =>
        SeededSamples.CheckAsync(
            Gen.Select(
                Gen.Enum<Result>().Array[Names.Length],
                Gen.Int[0, 2],
                Gen.Int[0, 2],
                Gen.Int[1, 30],
                (results, mail, hook, kill) => new Run(results, mail == 0, hook == 0, kill)
            ).Array[2, 7],
            async runs =>
            {
                await using var hook = new HookServer();
                using var schedule = new Schedule
                {
                    Settings = { ["Assurance:Webhook:Url"] = hook.Url, ["Assurance:ReminderHours"] = "1" },
                }.WithChecks("News", "Sport>sam", "Film");
                var history = new List<(DateTimeOffset At, Result[] Results, bool Ended)>();

                // The last run only lets the news out.
                foreach (var run in runs.Append(new([Result.Skip, Result.Skip, Result.Skip], false, false, 0)))
                {
                    var lines = 0;
                    schedule.Mail.Refuse = (_, _) => run.IsMailDown ? SmtpReplyCode.Unavailable : null;
                    hook.Refuse = _ => run.IsHookDown ? Results.StatusCode(500) : null;
                    schedule.Hear = _ =>
                        _ = Interlocked.Increment(ref lines) == run.KilledAtLine ? throw new KilledException() : "";
                    Task running = schedule.CheckAsync(check =>
                        ResultsOf(run.Results[Array.IndexOf(Names, check.Name)])
                    );
                    await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                    (running.Exception?.InnerException ?? new KilledException()).Should().BeOfType<KilledException>();
                    history.Add((schedule.Time.GetUtcNow(), run.Results, running.IsCompletedSuccessfully));
                }

                ShouldTellTheTruth(history, [.. schedule.Mail.Messages.Select(mail => (mail.Date, mail.TextBody!))]);
                ShouldTellTheTruth(
                    history,
                    [.. hook.Posts.Select(post => ((DateTimeOffset)post["time"]!, $"{post["text"]}"))]
                );
            }
        );

    private static void ShouldTellTheTruth(
        List<(DateTimeOffset At, Result[] Results, bool Ended)> history,
        List<(DateTimeOffset At, string Text)> news
    )
    {
        foreach (var (index, name) in Names.Index())
        {
            var told = news.Select(each =>
                    (each.At, Row: Regex.Match(each.Text, $"(Check|Recovered): +{name},").Groups[1].Value)
                )
                .Where(each => each.Row != "")
                .ToList();
            told.Should().BeInAscendingOrder(each => each.At);
            foreach (var (at, results, ended) in history)
            {
                var isBelievedDown = told.LastOrDefault(each => each.At <= at).Row == "Check";
                if (ended && results[index] != Result.Skip)
                {
                    isBelievedDown
                        .Should()
                        .Be(results[index] != Result.Pass, $"{name} had the result {results[index]} at {at:t}");
                }

                if (told.Contains((at, "Recovered")))
                    results[index].Should().Be(Result.Pass, "only a pass ends an incident");
                if (told.Contains((at, "Check")))
                    results[index].Should().BeOneOf(Result.Fail, Result.Crash);
            }
        }
    }

    private static RunResults ResultsOf(Result result) =>
        result switch
        {
            Result.Pass => Healthy,
            Result.Fail => Frozen,
            Result.Skip => NothingLive,
            _ => Crashed,
        };

    /// <summary>A run prints before and after each thing that it stores or sends, so a line is a place to kill it.</summary>
    private sealed record Run(Result[] Results, bool IsMailDown, bool IsHookDown, int KilledAtLine);

    private sealed class KilledException : Exception;
}
