namespace CastAcceptance.FakeCast;

/// <summary>Reads the values in manifests and URLs. One that makes no sense is null.</summary>
internal static class Invariant
{
    private const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal;
    private static readonly CultureInfo Culture = CultureInfo.InvariantCulture;

    public static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, Culture, out var number) && number is >= 0 and < 1e18 ? number : null;

    /// <summary>With or without "0x".</summary>
    public static UInt128? Hex(string? text) =>
        UInt128.TryParse(text?.Split('x', 'X')[^1], NumberStyles.HexNumber, Culture, out var number) ? number : null;

    public static DateTimeOffset? Date(string? text) =>
        DateTimeOffset.TryParse(text, Culture, Utc, out var date) ? date : null;

    public static DateTimeOffset? Date(string? text, string format) =>
        DateTimeOffset.TryParseExact(text, format, Culture, Utc, out var date) ? date : null;
}
