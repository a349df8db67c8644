namespace CastAcceptance.FakeCast;

/// <summary>What one model makes of a stream.</summary>
/// <param name="Model">Which.</param>
/// <param name="Chosen">The best of the variants that it can play. Null if there is none.</param>
/// <param name="Limit">If there is none, the limit that stands in the way of the smallest.</param>
internal sealed record ModelVerdict(DeviceModel Model, Mix? Chosen, string? Limit)
{
    public bool Plays => Limit is null;

    public string Summary =>
        Limit is not null ? $"Cannot play it: {Limit}"
        : Chosen is null ? "Not checked"
        : $"Plays {Chosen}{(Chosen.NeedsPassthrough ? " by passthrough" : "")}";
}

/// <summary>A device in Google's table of supported media, which models.json holds.</summary>
/// <param name="Id">In settings.</param>
/// <param name="Name">In reports.</param>
/// <param name="Decoders">For pictures.</param>
/// <param name="System">In its user agent.</param>
/// <param name="Lines">The height of a receiver page on it.</param>
internal sealed record DeviceModel(string Id, string Name, Decoder[] Decoders, string System, int Lines)
{
    private static readonly Table Data = Read();

    public static IReadOnlyList<DeviceModel> All => Data.Models;

    /// <summary>What every model decodes or passes through.</summary>
    public static IEnumerable<string> Sounds => Data.Sound.Concat(Data.Passthrough);

    public static string UserAgentOf(DeviceModel? model) =>
        $"Mozilla/5.0 ({(model ?? All[0]).System}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/120.0.0.0 Safari/537.36 CrKey/1.56.500000";

    /// <summary>Null stands for no one model. Ids and names are both taken, in any letter case.</summary>
    /// <exception cref="ArgumentException">There is no such model.</exception>
    public static DeviceModel? Named(string? name) =>
        string.IsNullOrWhiteSpace(name)
            ? null
            : All.FirstOrDefault(model =>
                new[] { model.Id, model.Name }.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase)
            )
                ?? throw new ArgumentException(
                    $"There is no model \"{name}\". The models are: {string.Join(", ", All.Select(model => model.Id))}."
                );

    public static bool IsPassedThrough(Codec sound) => Data.Passthrough.Contains(sound.Name);

    /// <summary>What is not known stands in nobody's way.</summary>
    public string? LimitOn(Mix mix) =>
        mix.Picture is { IsKnown: true } picture
        && (
            Decoders.FirstOrDefault(each => each.Codec == picture.Name) is { } decoder
                ? decoder.LimitOn(picture)
                : $"no {picture.Name}"
        )
            is { } limit
            ? limit
        : mix.Sound is { IsKnown: true } sound && !Data.Sound.Contains(sound.Name) && !IsPassedThrough(sound)
            ? $"no {sound.Name} sound"
        : null;

    public ModelVerdict Judge(IReadOnlyList<Mix> mixes) =>
        mixes
            .Where(mix => LimitOn(mix) is null)
            .OrderBy(mix => mix.NeedsPassthrough)
            .ThenByDescending(mix => mix.Cost)
            .FirstOrDefault()
            is { } best
            ? new(this, best, null)
            : new(this, null, mixes.MinBy(mix => mix.Cost) is { } least ? LimitOn(least) : null);

    private static Table Read()
    {
        var json = Embedded.Text(typeof(DeviceModel), "models.json");
        return JsonSerializer.Deserialize<Table>(json, JsonSerializerOptions.Web)!;
    }

    private sealed record Table(string[] Sound, string[] Passthrough, DeviceModel[] Models);
}
