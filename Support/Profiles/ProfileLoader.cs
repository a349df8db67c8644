using System.Text.Json.Nodes;
using CastAcceptance.Stubs;

namespace CastAcceptance.Support;

/// <summary>Reads the player profile that the settings name.</summary>
internal static class ProfileLoader
{
    public static PlayerProfile Load(CastSettings settings)
    {
        var profile = settings.Player.Profile is { } name ? Read(settings.PathTo(name)) : new();
        return profile with { Url = settings.Player.Url ?? profile.Url };
    }

    private static PlayerProfile Read(string file)
    {
        try
        {
            var json = UserJson.Read(file)!;
            return new()
            {
                Url = (string?)json["url"],
                Controls = Section<Control>(json, "controls", file).ToDictionary(each => each.Key, each => Selectors(each.Value)),
                Shows = Section<Sign>(json, "shows", file).ToDictionary(each => each.Key, each => (string)each.Value!),
            };
        }
        catch (Exception error) when (error is InvalidDataException or IOException or InvalidOperationException)
        {
            throw new SetupException($"The profile cannot be read. {error.Message}", error);
        }
    }

    private static IReadOnlyList<string> Selectors(JsonNode value) => value is JsonArray path ? [.. path.Select(each => (string)each!)] : [(string)value!];

    private static IEnumerable<(TKey Key, JsonNode Value)> Section<TKey>(JsonNode json, string name, string file)
        where TKey : struct, Enum => (json[name]?.AsObject() ?? []).Select(pair => Enum.TryParse(pair.Key, ignoreCase: true, out TKey key)
            ? (key, pair.Value!)
            : throw new SetupException($"{file}: there is no key {name}.{pair.Key}. Did you mean {Spelling.Nearest(pair.Key, Enum.GetValues<TKey>().Select(each => PlayerProfile.Spelled(each)))}?"));
}
