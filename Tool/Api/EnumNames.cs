namespace CastAcceptance.Tool;

/// <summary>Spells enums in capitals. Unlike the built-in converter, it lists the choices for a wrong name, and takes no "A, B".</summary>
internal sealed class EnumNames : JsonConverterFactory
{
    public static IEnumerable<string> Of(Type type) =>
        Enum.GetNames(type).Select(JsonNamingPolicy.SnakeCaseUpper.ConvertName);

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

    public override System.Text.Json.Serialization.JsonConverter CreateConverter(
        Type typeToConvert,
        JsonSerializerOptions options
    ) =>
        (System.Text.Json.Serialization.JsonConverter)
            Activator.CreateInstance(typeof(Converter<>).MakeGenericType(typeToConvert))!;

    private sealed class Converter<T> : JsonConverter<T>
        where T : struct, Enum
    {
        private readonly Dictionary<string, T> values = Of(typeof(T))
            .Zip(Enum.GetValues<T>())
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.String && values.TryGetValue(reader.GetString()!, out var value)
                ? value
                : throw new JsonException($"It must be one of {string.Join(", ", values.Keys)}.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(JsonNamingPolicy.SnakeCaseUpper.ConvertName(value.ToString()));
    }
}
