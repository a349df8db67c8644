namespace CastAcceptance.Support;

/// <summary>Which halves of a service a run tests: a sender's page, a receiver, or the two as a pair.</summary>
internal sealed class Subjects(CastSettings settings)
{
    /// <summary>Of the ready-made scenarios that are only for a page with its own receiver.</summary>
    public const string PairTag = "needs-receiver";

    public bool IsPair { get; } =
        settings is { Receiver.Url: not null, Player: var page }
        && (page.Url ?? page.Folder ?? ProfileLoader.PageIn(settings)) is not null;

    /// <summary>Whether the settings name a receiver, and no page to go with it.</summary>
    public bool LacksPage => settings.Receiver.Url is not null && !IsPair;

    public bool MayHostReceiver => IsPair || settings.Receiver.Apps.Count > 0;

    /// <summary>A phone's standard loads mean nothing to many receivers, so a pair gets those scenarios only on request.</summary>
    public bool TestsReceiverAlone =>
        settings.Receiver.Url is not null
        && (
            !IsPair || settings.Receiver.Load is not null || new TagFilter(settings.Run.Tag).AsksFor([AnyReceiver.Tag])
        );

    public bool Hosts(string appId) => IsPair || settings.Receiver.Apps.ContainsKey(appId);
}
