namespace CastAcceptance.Support;

/// <summary>What a scenario's devices found in the media that they were sent, beyond whether it loaded.</summary>
internal sealed class MediaFindings
{
    private const string BothLocal =
        "is on localhost, as the page is. That will do for a test. A real TV needs an address that it can reach.";

    private readonly ConcurrentQueue<Inspection> inspections = new();

    public MediaFindings(CastNetwork network) =>
        network.Media.Inspected += (_, inspection) => inspections.Enqueue(inspection);

    /// <summary>Waits to see each live stream move, which a run does only once. Says why if one does not.</summary>
    public async Task<string?> FindStallAsync() =>
        (await Task.WhenAll(inspections.Select(each => each.Stall).OfType<Task<string?>>())).FirstOrDefault(why =>
            why is not null
        );

    public void AddTo(RunLog log, PlayerProfile profile)
    {
        var isPageLocal =
            Uri.TryCreate(profile.Url, UriKind.Absolute, out var page) && StreamVerdict.IsOnThisMachine(page);
        foreach (var (risk, url, text) in inspections.SelectMany(each => each.Warnings))
        {
            // A path may hold a token that changes at each visit.
            var warning = new Warning(risk.Title, risk == MediaRisk.Local && isPageLocal ? $"{url} {BothLocal}" : text);
            if (!profile.AcceptsWarning(risk.Title))
                log.Warn(warning, risk == MediaRisk.Local ? "" : url.Split('/')[^1]);
        }

        foreach (var stream in inspections.Where(each => each.Models.Count > 0))
        {
            var rows = stream.Models.Select(each => new ModelRow(each.Model.Name, each.Plays, each.Summary));
            log.Tabulate(new(MediaUrl.Show(MediaUrl.Parse(stream.Url!)!), [.. rows]));
        }
    }
}
