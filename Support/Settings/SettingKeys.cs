using System.Collections;
using System.ComponentModel;
using System.Reflection;
using Microsoft.Extensions.Configuration;

namespace CastAcceptance.Support;

/// <summary>Refuses keys and values that no setting has. The binder alone would ignore a mistyped key.</summary>
internal static class SettingKeys
{
    public static IEnumerable<string> All => KeysOf(typeof(CastSettings), "");

    public static void Check(IEnumerable<IConfigurationSection> sections, string source) =>
        Check(sections, typeof(CastSettings), source);

    /// <summary>Whether a key is this setting, or lies in this group.</summary>
    public static bool IsWithin(string key, string group) =>
        $"{key}:".StartsWith($"{group}:", StringComparison.OrdinalIgnoreCase);

    /// <summary>Sets a variable, and clears its other spellings: settings ignore letter case, and variables on Unix do not.</summary>
    /// <param name="name">The variable.</param>
    /// <param name="value">Its value.</param>
    /// <param name="set">Writes to this process's environment, or to a copy of it. Null clears a variable.</param>
    public static void Override(string name, string value, Action<string, string?> set)
    {
        var names = Environment.GetEnvironmentVariables().Keys.Cast<string>();
        foreach (var other in names.Where(key => key.Equals(name, StringComparison.OrdinalIgnoreCase)))
            set(other, null);
        set(name, value);
    }

    private static void Check(IEnumerable<IConfigurationSection> sections, Type group, string source)
    {
        foreach (var section in sections)
        {
            var type = Properties(group)
                .FirstOrDefault(each => each.Name.Equals(section.Key, StringComparison.OrdinalIgnoreCase))
                ?.PropertyType;
            if (type is null || (IsGroup(type) && !string.IsNullOrEmpty(section.Value)))
            {
                var key = section.AsEnumerable().MaxBy(pair => pair.Key.Length).Key;
                throw new SetupException($"{source}: there is no setting \"{key}\". Did you mean \"{Nearest(key)}\"?");
            }

            if (IsGroup(type))
                Check(section.GetChildren(), type, source);
            else if (ItemOf(type) is { } item)
                CheckItems(section, item, source);
            else if (!IsCollection(type))
                CheckValue(section, Nullable.GetUnderlyingType(type) ?? type, source);
        }
    }

    private static void CheckItems(IConfigurationSection list, Type item, string source)
    {
        if (
            list.GetChildren().Prepend(list).Any(each => !string.IsNullOrEmpty(each.Value))
            || !list.GetChildren().All(each => each.Key.All(char.IsAsciiDigit))
        )
        {
            throw new SetupException(
                $"{source}: {list.Path} must be a list of objects, such as [{{ \"{Properties(item)[0].Name}\": \"…\" }}]."
            );
        }

        foreach (var each in list.GetChildren())
            Check(each.GetChildren(), item, source);
    }

    private static string Nearest(string key) =>
        All.FirstOrDefault(each => each.EndsWith($":{key}", StringComparison.OrdinalIgnoreCase))
        ?? Spelling.Nearest(key, All);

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
            $"{source}: {section.Path} must be {wanted}{(section.Value is null ? "" : $", not \"{section.Value}\"")}."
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
