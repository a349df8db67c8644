using System.ComponentModel;
using System.Globalization;

namespace CastAcceptance.StepDefinitions;

/// <summary>The requests that {api} stands for.</summary>
[TypeConverter(typeof(Reader))]
internal sealed record Api(string Words, string Url, string? Method = null)
{
    /// <summary>
    /// Of two steps that match, Reqnroll drops the one whose argument a converter refuses. So a team's own step about
    /// "the billing API" does not clash with ours, as it would if a step argument transformation read the name.
    /// </summary>
    private sealed class Reader : TypeConverter
    {
        public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

        public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) => $"{value}".Split('"') switch
        {
            [var words] => new Api(words, NamedApis.UrlOf(words.Split(' ')[1], SharedRun.Current.Settings.Stubs)),
            var parts => new Api($"{value}", parts[1], parts[0].Length > 0 ? parts[0].Trim() : null),
        };
    }
}
