namespace CastAcceptance.FakeCast;

/// <summary>The best variant that one model can play, or else the limit in the way of the smallest.</summary>
internal sealed record ModelVerdict(DeviceModel Model, Mix? Chosen, string? Limit)
{
    public bool Plays => Limit is null;

    public string Summary =>
        Limit is not null ? $"Cannot play it: {Limit}"
        : Chosen is null ? "Not checked"
        : $"Plays {Chosen}{(Chosen.NeedsPassthrough ? " by passthrough" : "")}";
}

/// <summary>A device in Google's table of supported media, which models.json holds.</summary>
/// <remarks>The system goes into its user agent, and the lines are the height of a receiver page on it.</remarks>
internal sealed record DeviceModel(string Id, string Name, Decoder[] Decoders, string System, int Lines)
{
    private static readonly Table Data = JsonSerializer.Deserialize<Table>(
        Embedded.Text(typeof(DeviceModel), "models.json"),
        JsonSerializerOptions.Web
    )!;

    public static IReadOnlyList<DeviceModel> All => Data.Models;

    /// <summary>What every model decodes or passes through.</summary>
    public static IEnumerable<string> Sounds => Data.Sound.Concat(Data.Passthrough);

    public static string UserAgentOf(DeviceModel? model) =>
        $"Mozilla/5.0 ({(model ?? All[0]).System}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/120.0.0.0 Safari/537.36 CrKey/1.56.500000";

    /// <summary>Null stands for no one model. Ids and names are both taken, in any letter case.</summary>
    /// <exception cref="ArgumentException">There is no such model.</exception>
    public static DeviceModel? Named(string? name)
    {
        if (string.IsNullOrWhiteSpace(name))
            return null;
        bool Is(string known) => known.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);
        var ids = string.Join(", ", All.Select(model => model.Id));
        return All.FirstOrDefault(model => Is(model.Id) || Is(model.Name))
            ?? throw new ArgumentException($"There is no model \"{name}\". The models are: {ids}.");
    }

    public static bool IsPassedThrough(Codec sound) => Data.Passthrough.Contains(sound.Name);

    /// <summary>What is not known stands in nobody's way.</summary>
    public string? LimitOn(Mix mix) => LimitOnPicture(mix.Picture) ?? LimitOnSound(mix.Sound);

    public ModelVerdict Judge(IReadOnlyList<Mix> mixes)
    {
        var ranked = mixes.OrderBy(mix => mix.NeedsPassthrough).ThenByDescending(mix => mix.Cost);
        if (ranked.FirstOrDefault(mix => LimitOn(mix) is null) is { } best)
            return new(this, best, null);
        return new(this, null, mixes.MinBy(mix => mix.Cost) is { } least ? LimitOn(least) : null);
    }

    private static string? LimitOnSound(Codec? sound) =>
        sound is { IsKnown: true } && !Sounds.Contains(sound.Name) ? $"no {sound.Name} sound" : null;

    private string? LimitOnPicture(Codec? picture)
    {
        if (picture is not { IsKnown: true })
            return null;
        var decoder = Decoders.FirstOrDefault(each => each.Codec == picture.Name);
        return decoder is null ? $"no {picture.Name}" : decoder.LimitOn(picture);
    }

    private sealed record Table(string[] Sound, string[] Passthrough, DeviceModel[] Models);
}
