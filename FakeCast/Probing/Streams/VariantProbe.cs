namespace CastAcceptance.FakeCast;

/// <summary>Follows the variants that a player would choose: the first that it can play, and the best.</summary>
internal static class VariantProbe
{
    /// <summary>A player moves on to another variant when those fail.</summary>
    private const int MostTried = 3;

    /// <summary>Returns the lanes of the first variant that works. There are none if the TV can play no variant.</summary>
    public static async Task<IReadOnlyList<Lane>> FollowAsync(Probe probe, IReadOnlyList<Variant> offered)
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
        var tried = (await Task.WhenAll(chosen.Select(TryAsync)).ConfigureAwait(false)).ToList();
        foreach (
            var other in playable
                .Except(chosen)
                .Take(MostTried - chosen.Length)
                .TakeWhile(_ => tried.TrueForAll(each => each.Fault is not null))
        )
        {
            tried.Add(await TryAsync(other).ConfigureAwait(false));
        }

        if (tried.Find(each => each.Fault is null) is not { } working)
            throw tried[0].Fault!;

        foreach (var broken in tried.Select(each => each.Fault).OfType<UnplayableException>())
        {
            probe.Found.Warn(
                MediaRisk.BrokenRendition,
                broken.Url,
                $"{broken.Complaint} Another rendition works, but a TV may stall when it switches to this one."
            );
        }

        probe.Found.Mixes =
        [
            .. variants
                .SelectMany(variant =>
                    tried.Find(each => each.Variant == variant) is { } read
                        ? Mix.Of(read.Tracks)
                        : Mix.Of(Guess(variant, working.Tracks))
                )
                .Distinct(),
        ];
        var best = tried.FindLast(each => each.Fault is null)!.Lanes;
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
            return new(
                variant,
                await Task.WhenAll(variant.Lanes.Select(lane => lane.Value)).ConfigureAwait(false),
                null
            );
        }
        catch (UnplayableException fault)
        {
            return new(variant, [], fault);
        }
    }

    /// <summary>A variant that names no picture codec is taken to have that of one which was read.</summary>
    private static IReadOnlyList<Codec> Guess(Variant variant, IReadOnlyList<Codec> read) =>
        variant.Declared.Any(codec => codec.IsPicture) || !read.Any(codec => codec.IsPicture)
            ? variant.Declared.Count > 0
                ? variant.Declared
                : read
            :
            [
                .. read.Select(codec =>
                    codec.IsPicture ? variant.Size with { Name = codec.Name, Profile = codec.Profile } : codec
                ),
            ];

    private sealed record Tried(Variant Variant, IReadOnlyList<Lane> Lanes, UnplayableException? Fault)
    {
        /// <summary>What the segments hold, and what the manifest says where they could not be read.</summary>
        public IReadOnlyList<Codec> Tracks => Fault is null ? [.. Pictures, .. OfKind(isPicture: false)] : [];

        private IEnumerable<Codec> Pictures =>
            OfKind(isPicture: true)
                .Select(read =>
                    read with
                    {
                        Profile = read.Profile
                            ?? Variant.Declared.FirstOrDefault(each => each.Name == read.Name)?.Profile,
                        Width = read.Width ?? Variant.Size.Width,
                        Height = read.Height ?? Variant.Size.Height,
                        FrameRate = Variant.Size.FrameRate ?? read.FrameRate,
                    }
                );

        private IEnumerable<Codec> OfKind(bool isPicture) =>
            Lanes.SelectMany(lane => lane.Codecs).Where(codec => codec.IsPicture == isPicture).ToList()
                is { Count: > 0 } read
                ? read
                : Variant.Declared.Where(codec => codec.IsPicture == isPicture);
    }
}
