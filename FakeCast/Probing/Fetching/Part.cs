namespace CastAcceptance.FakeCast;

/// <summary>A file, or a range of its bytes.</summary>
internal sealed record Part(Uri Url, long Offset = 0, long? Length = null)
{
    /// <summary>The same on the next server that the manifest offers.</summary>
    public Part? Backup { get; init; }

    public bool IsRange => Offset > 0 || Length is not null;

    /// <param name="places">The first choice comes first. A player gives up before it has tried a fifth.</param>
    public static Part At(IEnumerable<Uri> places, long offset = 0, long? length = null) =>
        places
            .Distinct()
            .Take(PlayerRequest.Attempts)
            .Reverse()
            .Aggregate<Uri, Part?>(null, (backup, url) => new(url, offset, length) { Backup = backup })!;
}
