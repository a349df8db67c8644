using System.Globalization;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>Values as failure messages write them.</summary>
internal static class Words
{
    public static string List(IEnumerable<string?> names) => string.Join(", ", names.Select(name => $"\"{name}\"").DefaultIfEmpty("nothing"));

    /// <summary>One to a line, indented to stand under "Last seen".</summary>
    public static string Lines(IEnumerable<string> lines) =>
        string.Join("\n             ", lines.Select(line => MessageSummary.OneLine(line.Length > 400 ? $"{line[..400]}…" : line)).DefaultIfEmpty("nothing"));

    public static string Percent(double fraction) => string.Create(CultureInfo.InvariantCulture, $"{fraction * 100:0}%");

    public static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    public static string Time(TimeSpan position) => Timecode.Format(position.TotalSeconds);
}
