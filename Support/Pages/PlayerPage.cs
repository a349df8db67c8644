namespace CastAcceptance.Support;

/// <summary>The player in one tab, as its parts.</summary>
internal sealed class PlayerPage
{
    /// <summary>What messages call it, such as "page" or "second viewer's page".</summary>
    public required string Label { get; init; }

    public required Tab Tab { get; init; }

    public required Pointer Pointer { get; init; }

    public required PageNavigation Navigation { get; init; }

    public required PageControls Controls { get; init; }

    public required OwnVideo Video { get; init; }

    public required Barriers Barriers { get; init; }

    public required PageProgrammes Programmes { get; init; }

    public required PageChoices Choices { get; init; }

    public required PageCasting Casting { get; init; }

    public required PageClock Clock { get; init; }

    public required PageExpectations Expect { get; init; }

    /// <summary>Whether a document, a video or a request of the page's own is still under way.</summary>
    public async Task<bool> IsLoadingAsync() => await Tab.CountDownloadsAsync() is null;
}
