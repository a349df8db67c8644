using System.ComponentModel;

namespace CastAcceptance.StepDefinitions;

/// <summary>The requests that {api} stands for.</summary>
[TypeConverter(typeof(Reader))]
internal sealed partial record Api(string Text, string Url, string? Method = null)
{
    /// <summary>Given as the run starts, since nothing can be injected into a type converter.</summary>
    public static IReadOnlyDictionary<string, string> Named { get; set; } = NamedApis.In(new());

    public WantedRequests Requests => new(Text, new(Url, Method));

    /// <summary>What to do about a step that calls an API by a name that it does not have, or null if it does not.</summary>
    public static string? AdviceFor(string step) =>
        Name().Match(step).Groups[1] is { Success: true, Value: var name } && !Named.ContainsKey(name)
            ? $"No API is named \"{name}\". Give its URL in the setting Stubs:Apis:{name}. The names are: "
                + $"{Words.List(Named.Keys.Order())}."
            : null;

    [GeneratedRegex(@"the ([\w-]+) API")]
    private static partial Regex Name();

    /// <summary>
    /// Of two steps that match, Reqnroll drops the one whose argument a converter refuses. So a team's own step about
    /// "the billing API" does not clash with ours, as it would if a step argument transformation read the name.
    /// </summary>
    private sealed class Reader : TypeConverter
    {
        public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
            sourceType == typeof(string);

        public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
            $"{value}".Split('"') switch
            {
                [var words] => new Api(words, Named[Name().Match(words).Groups[1].Value]),
                var parts => new Api($"{value}", parts[1], parts[0].Length > 0 ? parts[0].Trim() : null),
            };
    }
}
