using System.Collections;
using System.ComponentModel;
using System.Reflection;
using Microsoft.Extensions.Configuration;

namespace CastAcceptance.Support;

/// <summary>Refuses keys and values that no setting has. The binder alone would ignore a mistyped key.</summary>
internal static class SettingKeys
{
    public static IEnumerable<string> Of(Type settings) => KeysOf(settings, "");

    /// <summary>Whether a key is this setting, or lies in this group.</summary>
    public static bool IsWithin(string key, string group) =>
        $"{key}:".StartsWith($"{group}:", StringComparison.OrdinalIgnoreCase);

    /// <summary>The key of the list of texts that this key is, or lies in. Null if there is none.</summary>
    public static string? ListAround(string key, Type group)
    {
        var parts = key.Split(':');
        foreach (var (index, part) in parts.Index())
        {
            if ((ItemOf(group) ?? TypeOf(group, part)) is not { } inner)
                return null;
            if ((group = inner) == typeof(List<string>))
                return string.Join(':', parts[..(index + 1)]);
        }

        return null;
    }

    /// <param name="source">How a message begins.</param>
    public static void Check(IEnumerable<IConfigurationSection> sections, Type group, Type root, string source)
    {
        foreach (var section in sections)
        {
            var type = TypeOf(group, section.Key);
            if (type is null || (IsGroup(type) && !string.IsNullOrEmpty(section.Value)))
            {
                var key = section.AsEnumerable().MaxBy(pair => pair.Key.Length).Key;
                var nearest = Of(root)
                    .FirstOrDefault(each => each.EndsWith($":{key}", StringComparison.OrdinalIgnoreCase));
                throw new SetupException(
                    $"{source}there is no setting \"{key}\". Did you mean \"{nearest ?? Spelling.Nearest(key, Of(root))}\"?"
                );
            }

            if (IsGroup(type))
                Check(section.GetChildren(), type, root, source);
            else if (ItemOf(type) is { } item)
                CheckItems(section, item, root, source);
            else if (!IsCollection(type))
                CheckValue(section, Nullable.GetUnderlyingType(type) ?? type, source);
        }
    }

    private static Type? TypeOf(Type group, string name) =>
        Properties(group)
            .FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.PropertyType;

    private static void CheckItems(IConfigurationSection list, Type item, Type root, string source)
    {
        var hasText = list.GetChildren().Prepend(list).Any(each => !string.IsNullOrEmpty(each.Value));
        if (hasText || !list.GetChildren().All(each => each.Key.All(char.IsAsciiDigit)))
        {
            throw new SetupException(
                $"{source}{list.Path} must be a list of objects, such as [{{ \"{Properties(item)[0].Name}\": \"…\" }}]."
            );
        }

        foreach (var each in list.GetChildren())
            Check(each.GetChildren(), item, root, source);
    }

    private static void CheckValue(IConfigurationSection section, Type type, string source)
    {
        var converts =
            section.Value is not { Length: > 0 } value
            || (
                type.IsEnum
                    ? Enum.GetNames(type).Contains(value, StringComparer.OrdinalIgnoreCase)
                    : TypeDescriptor.GetConverter(type).IsValid(value)
            );
        if (converts && !section.GetChildren().Any())
            return;

        var wanted =
            type.IsEnum ? $"one of {string.Join(", ", Enum.GetNames(type))}"
            : type == typeof(bool) ? "true or false"
            : type == typeof(int) ? "a whole number"
            : type == typeof(double) ? "a number such as 2.5"
            : "one piece of text";
        throw new SetupException(
            $"{source}{section.Path} must be {wanted}{(section.Value is null ? "" : $", not \"{section.Value}\"")}."
        );
    }

    private static IEnumerable<string> KeysOf(Type group, string prefix) =>
        Properties(group)
            .SelectMany(each =>
                IsGroup(each.PropertyType) ? KeysOf(each.PropertyType, $"{prefix}{each.Name}:")
                : ItemOf(each.PropertyType) is { } item ? KeysOf(item, $"{prefix}{each.Name}:0:")
                : [prefix + each.Name]
            );

    private static PropertyInfo[] Properties(Type group) =>
        group.GetProperties(BindingFlags.Public | BindingFlags.Instance);

    private static bool IsGroup(Type type) => type.IsClass && type != typeof(string) && !IsCollection(type);

    private static Type? ItemOf(Type list) =>
        IsCollection(list) ? list.GenericTypeArguments.FirstOrDefault(IsGroup) : null;

    private static bool IsCollection(Type type) => type != typeof(string) && type.IsAssignableTo(typeof(IEnumerable));
}
