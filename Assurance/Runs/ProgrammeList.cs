namespace CastAcceptance.Assurance;

/// <summary>Asks a status API for all that is live. It counts as a scenario, so that an API which is down is an incident.</summary>
internal sealed class ProgrammeList(AllSettings settings, StatusApiSettings status, Secrets secrets)
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(15);

    public IReadOnlyList<string> Ids { get; private set; } = [];

    public async Task<RunResults> QueryAsync()
    {
        var (started, problem) = (DateTimeOffset.UtcNow, (string?)null);
        try
        {
            var authorities = Authorities.Read(settings.Folder, "Browser:CaFile", settings.Browser.CaFile);
            var answer = await Download.GetAsync(new(status.Url!), wanted: true, authorities, Limit);
            Ids = LiveProgramme.IdsIn(answer, status);
        }
        catch (InvalidDataException error)
        {
            problem = secrets.Hide(error.Message);
        }
        catch (SetupException error)
        {
            return Attempt.Trouble(error.Message);
        }

        // An answer that names nothing still shows that the API is back.
        var outcome = problem is null ? Outcome.Passed : Outcome.Failed;
        var scenario = new ScenarioResult("Assurance", "The status API says what is live", outcome)
        {
            Reason = problem,
        };
        return new() { Started = started, Scenarios = [scenario] };
    }
}
