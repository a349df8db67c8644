using CastAcceptance.Support;
using Reqnroll;

namespace CastAcceptance.Sabotage;

/// <summary>
/// Shows many checks failing in one scenario, since setting each up in a browser of its own would take minutes.
/// Each row names a `Then` step and words that its message must contain.
/// </summary>
[Binding]
internal sealed class FailingChecks(CastScenario scenario, StepInvoker invoker)
{
    [Then("each of these fails:")]
    public async Task EachFailsAsync(DataTable rows)
    {
        var wrong = new List<string>();
        scenario.Waiter.CheckLimit = TimeSpan.FromMilliseconds(100);
        foreach (var row in rows.Rows)
        {
            var message = await invoker.FailureOfAsync(row["step"]);
            if (message?.Contains(row["message"], StringComparison.Ordinal) != true)
                wrong.Add($"Then {row["step"]}\n  should fail with: {row["message"]}\n  but: {message ?? "it passed"}");
        }

        if (wrong.Count > 0)
            scenario.Waiter.Fail(string.Join('\n', wrong));
    }
}
