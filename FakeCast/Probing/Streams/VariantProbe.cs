namespace CastAcceptance.FakeCast;

/// <summary>Follows the variants that a player would choose: the first that it can play, and the best.</summary>
internal static class VariantProbe
{
    /// <summary>A player moves on to another variant when those fail.</summary>
    private const int MostTried = 3;

    /// <summary>In bits a second. Google's receiver assumes a line of 2 Mbit/s, so it starts with a best variant below this.</summary>
    private const double AlwaysAffordable = 1.9e6;

    /// <summary>Returns the lanes of the first variant that works. There are none if the TV can play no variant.</summary>
    /// <param name="needsItsFirstChoice">Whether the player gives up if the variant that it starts with is broken.</param>
    public static async Task<IReadOnlyList<Lane>> FollowAsync(
        Probe probe,
        IReadOnlyList<Variant> offered,
        bool needsItsFirstChoice = false
    )
    {
        // A player does not fall back on sound alone.
        var variants = offered.Any(HasPicture)
            ? [.. offered.Where(each => each.Declared.Count == 0 || HasPicture(each))]
            : offered;
        probe.Found.Mixes = [.. variants.SelectMany(each => Mix.Of(each.Declared)).Distinct()];
        var playable = variants
            .Where(each => each.Declared.Count == 0 || Mix.Of(each.Declared).Any(probe.Tv.CanPlay))
            .ToList();
        if (playable.Count == 0)
            return [];

        var decoded = playable
            .Where(each => !Mix.Of(each.Declared).Any(mix => mix.NeedsPassthrough))
            .DefaultIfEmpty(playable[0])
            .ToList();
        Variant[] chosen = [.. new[] { decoded[0], decoded.MaxBy(each => each.Bandwidth)! }.Distinct()];
        var tried = (await Task.WhenAll(chosen.Select(TryAsync))).ToList();
        if (needsItsFirstChoice && tried[^1] is { Error: { } fatal, Variant.Bandwidth: <= AlwaysAffordable })
            throw fatal;
        var others = playable.Except(chosen).Take(MostTried - chosen.Length);
        foreach (var other in others.TakeWhile(_ => tried.TrueForAll(each => each.Error is not null)))
            tried.Add(await TryAsync(other));
        if (tried.Find(each => each.Error is null) is not { } working)
            throw tried[0].Error!;

        foreach (var broken in tried.Select(each => each.Error).OfType<UnplayableException>())
        {
            probe.Found.Warn(
                MediaRisk.BrokenRendition,
                broken.Url,
                $"{broken.Complaint} Another rendition works, but a TV may stall when it switches to this one."
            );
        }

        IReadOnlyList<Codec> TracksOf(Variant variant) =>
            tried.Find(each => each.Variant == variant)?.Tracks ?? Guess(variant, working.Tracks);
        probe.Found.Mixes = [.. variants.Select(TracksOf).SelectMany(Mix.Of).Distinct()];
        var best = tried.FindLast(each => each.Error is null)!.Lanes;
        probe.Found.SegmentsAt = time =>
            best.Select(lane => lane.At(time) is var next && next != lane.First ? next : null).OfType<Segment>();
        probe.Found.Edge = working.Lanes[0].Edge;
        return working.Lanes;
    }

    private static bool HasPicture(Variant variant) =>
        variant.Size.Width is not null || variant.Declared.Any(codec => codec.IsPicture);

    private static async Task<Tried> TryAsync(Variant variant)
    {
        try
        {
            return new(variant, await Task.WhenAll(variant.Lanes.Select(lane => lane.Value)), null);
        }
        catch (UnplayableException error)
        {
            return new(variant, [], error);
        }
    }

    /// <summary>A variant that names no picture codec is taken to have that of one which was read.</summary>
    private static IReadOnlyList<Codec> Guess(Variant variant, IReadOnlyList<Codec> read)
    {
        if (variant.Declared.Any(codec => codec.IsPicture) || !read.Any(codec => codec.IsPicture))
            return variant.Declared.Count > 0 ? variant.Declared : read;
        Codec Resized(Codec picture) => variant.Size with { Name = picture.Name, Profile = picture.Profile };
        return [.. read.Select(codec => codec.IsPicture ? Resized(codec) : codec)];
    }

    private sealed record Tried(Variant Variant, IReadOnlyList<Lane> Lanes, UnplayableException? Error)
    {
        /// <summary>What the segments hold, and what the manifest says where they could not be read.</summary>
        public IReadOnlyList<Codec> Tracks =>
            Error is null ? [.. OfKind(isPicture: true).Select(Complete), .. OfKind(isPicture: false)] : [];

        private Codec Complete(Codec read) =>
            read with
            {
                Profile = read.Profile ?? Variant.Declared.FirstOrDefault(each => each.Name == read.Name)?.Profile,
                Width = read.Width ?? Variant.Size.Width,
                Height = read.Height ?? Variant.Size.Height,
                FrameRate = Variant.Size.FrameRate ?? read.FrameRate,
            };

        private IEnumerable<Codec> OfKind(bool isPicture) =>
            Lanes.SelectMany(lane => lane.Codecs).Where(codec => codec.IsPicture == isPicture).ToList()
                is { Count: > 0 } read
                ? read
                : Variant.Declared.Where(codec => codec.IsPicture == isPicture);
    }
}
