namespace CastAcceptance.Runner.Exploring;

/// <summary>Steers one walk, and hears how it goes.</summary>
internal interface IRoute
{
    /// <summary>Null ends the walk.</summary>
    PlaybookEntry? Next(Situation now);

    IEnumerable<PlaybookEntry> RulesFor(Situation now);

    void Passed(PlaybookEntry entry, Situation at) { }

    void Skipped(PlaybookEntry entry, Situation at, string reason) { }
}
