namespace CastAcceptance.Support;

/// <summary>Masks every text in a result, so that no field, old or new, can be forgotten on its way to a report.</summary>
internal sealed class Masking(Secrets secrets) : JsonConverter<string>
{
    private JsonSerializerOptions Options => field ??= new() { Converters = { this } };

    public T Apply<T>(T result) => JsonSerializer.Deserialize<T>(JsonSerializer.SerializeToUtf8Bytes(result, Options))!;

    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        writer.WriteStringValue(secrets.Hide(value));

    public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.GetString();
}
