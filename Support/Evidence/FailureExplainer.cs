namespace CastAcceptance.Support;

/// <summary>Adds the cause and the events to a failed check, and has the verdict judge it.</summary>
/// <param name="streams">Null unless a stream's trouble is to be named before all else.</param>
internal sealed class FailureExplainer(
    ScenarioBrowser browser,
    EvidenceCollector evidence,
    Diagnosis diagnosis,
    StreamDiagnosis? streams,
    EventStream events,
    ScenarioVerdict verdict,
    PlayerUnderTest player
)
{
    /// <exception cref="SetupException">The failure says nothing about the player.</exception>
    /// <param name="excuse">Says why casting is not the cause, if it is not.</param>
    public async Task<string> ExplainAsync(FailureMessage failure, PairDiagnosis pair, Func<Task<string?>> excuse)
    {
        browser.ThrowIfCrashed();
        if (browser.IsJoined)
        {
            await browser.Session.EnsureAliveAsync();
            await evidence.LearnSecretsAsync();
        }

        if (await diagnosis.FindMissingDrmAsync() is { } lack)
            throw player.IsScriptedByUser ? new WrongStepException(lack) : new SetupException(lack);
        failure = await pair.AddToAsync(failure);
        var cause = (streams is null ? null : await streams.FindAsync())
            ?? await diagnosis.FindAsync()
            ?? failure.Cause;
        failure = failure with { Events = events.All, HeldWrites = browser.Writes?.Advice, Cause = cause };
        return cause is null && !verdict.OnlyWarns && verdict.Known is null && await excuse() is { } why
            ? throw verdict.CouldNotTest($"{why}\n{failure}")
            : verdict.Judge(failure);
    }
}
