namespace CastAcceptance.Support;

/// <summary>Subtitles, an audio track or a speed, with as much as the page tells about it.</summary>
internal sealed partial record Choice(string? Label = null, string? Language = null)
{
    public bool IsOff => Label is not null && Off().IsMatch(Label);

    /// <summary>The speed that the label names, as "1.5×", "150%" and "Normal" do.</summary>
    public double? Rate =>
        Speed().Match(Label ?? "") switch
        {
            { Success: false } => null,
            { Groups: [_, { Success: false }, ..] } => 1,
            var match => double.Parse(match.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture)
                / (match.Groups[2].Success ? 100 : 1),
        };

    /// <summary>Whether a TV can play at this speed, and it is not the normal one.</summary>
    public static bool IsOtherSpeed(double? rate) => rate != 1 && FakeCast.PlaybackCommands.IsRate(rate);

    public static Choice Of(SelectOption option) =>
        new(option.Label, LanguageTag().IsMatch(option.Value) ? option.Value : null);

    /// <summary>
    /// Whether the track in use is this one. Names differ between page and TV, so if none is recognised, only another
    /// language counts against it.
    /// </summary>
    public bool IsMetBy(Choice used, IReadOnlyList<Choice> offered) =>
        FindIn(offered) is { Count: > 0 } meant
            ? meant.Contains(used)
            : PrimaryOf(Language)?.Length != 2 || PrimaryOf(used.Language)?.Length != 2;

    public IReadOnlyList<Choice> FindIn(IReadOnlyList<Choice> offered)
    {
        List<Choice>? By(Func<Choice, string?> key) =>
            offered.Where(track => Same(key(this), key(track))).ToList() is [_, ..] found ? found : null;
        return By(each => each.Label) ?? By(each => each.Language) ?? By(each => PrimaryOf(each.Language)) ?? [];
    }

    public override string ToString() =>
        (Label is { Length: > 0 } ? Label : Language) is { } name ? $"\"{name}\"" : "whichever was chosen";

    private static bool Same(string? one, string? other) =>
        one is { Length: > 0 } && one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static string? PrimaryOf(string? language) => language?.Split('-', '_')[0];

    [GeneratedRegex(@"^(none|no\b|disabled|aus$|aucun|-|$)|\boff\b", Words.AnyCase)]
    private static partial Regex Off();

    [GeneratedRegex(@"([0-9]*[.,]?[0-9]+) ?(%)?|^normal", Words.AnyCase)]
    private static partial Regex Speed();

    [GeneratedRegex("^[a-z]{2,3}([-_][A-Za-z0-9]{2,8})*$")]
    private static partial Regex LanguageTag();
}
