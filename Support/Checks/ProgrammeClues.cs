namespace CastAcceptance.Support;

/// <summary>
/// What tells whether a TV plays the programme that a page was playing. A TV may rightly get another address and another
/// title, and episodes have one length, so those alone prove less than the pictures do.
/// </summary>
/// <param name="Page">The page's own video as it was. Null if it has none.</param>
/// <param name="SentTitle">What the page called it in its load.</param>
internal sealed record ProgrammeClues(LocalMedia? Page, DeviceState Tv, string? SentTitle, string PageText)
{
    private const double LengthSlack = 3;
    private const double ShareOfLength = 0.02;

    /// <summary>Whether the two pictures match at the same positions. Null if they cannot tell.</summary>
    public bool? LooksAlike { get; init; }

    /// <summary>Ads may be a part of the stream, which changes its length and moves its pictures.</summary>
    public bool HasAds => CastJson.Parse(Tv.MediaJson).Objects("breaks").Any(each => each.Flag("isEmbedded") == true);

    /// <summary>The streams of the page's other players.</summary>
    public IReadOnlyList<string?> Neighbours { get; init; } = [];

    public string OfPage => Describe(SentTitle, Page?.Stream, Page?.Duration);

    public string OfTv => Describe(Tv.Title, Tv.Url, Tv.Duration?.TotalSeconds);

    /// <summary>Null if nothing can tell.</summary>
    public (bool? IsSame, string Why) Verdict
    {
        get
        {
            if (HasSameLength == false)
                return (false, "Its length differs.");
            if (LooksAlike is { } isAlike)
                return (isAlike, $"Its pictures {(isAlike ? "match" : "differ")} at the same positions.");
            if (StreamAddress.Of(Page?.Stream) is { } address && address == StreamAddress.Of(Tv.Url))
                return (true, "It has the same address.");
            if (StreamAddress.Of(Tv.Url) is { } sent && Neighbours.Select(StreamAddress.Of).Contains(sent))
                return (false, "It has the address of another player on the page.");

            // A title that the receiver only repeats says nothing about what it plays.
            if (
                Tv.Title is { Length: > 0 } title
                && title != SentTitle
                && Has(PageText, title)
                && HasSameLength == true
                && (SentTitle is null || Has(title, SentTitle))
            )
            {
                return (true, "It has the same length, and the title that the page shows.");
            }
            if (
                Tv.Title is { Length: > 0 } other
                && SentTitle is { Length: > 0 }
                && !Has(other, SentTitle)
                && !Has(SentTitle, other)
                && !Has(PageText, other)
            )
            {
                return (false, "Its title differs.");
            }
            return (
                null,
                "Nothing tells whether the TV plays the page's programme: the addresses differ or are unknown, and the pictures could not be compared."
            );
        }
    }

    private bool? HasSameLength =>
        Page?.Duration is { } own && Tv is { Duration.TotalSeconds: var there, IsLive: false } && !HasAds
            ? Math.Abs(own - there) <= Math.Max(LengthSlack, own * ShareOfLength)
            : null;

    private static bool Has(string text, string title) =>
        text.Contains(title.Trim(), StringComparison.OrdinalIgnoreCase);

    private static string Describe(string? title, string? address, double? seconds) =>
        string.Join(
            ", ",
            new[]
            {
                title is null ? null : $"\"{title}\"",
                WebOrigin.AddressIn(address) is { } url ? WebOrigin.Show(url) : null,
                seconds is { } length ? $"{Timecode.Format(length)} long" : null,
            }
                .OfType<string>()
                .DefaultIfEmpty("A programme that tells nothing of itself")
        );
}
