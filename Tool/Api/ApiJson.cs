namespace CastAcceptance.Tool;

/// <summary>How the control API spells things: times in seconds, and enums in capitals as Cast has them.</summary>
internal static class ApiJson
{
    public static JsonSerializerOptions Options { get; } = Configure(new(JsonSerializerDefaults.Web));

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        // A mistyped field must not pass for a missing one: a wait would then succeed at once.
        options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        options.RespectRequiredConstructorParameters = true;
        options.RespectNullableAnnotations = true;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.Encoder = UserJson.Readable.Encoder;
        options.Converters.Add(new EnumNames());
        options.Converters.Add(new SecondsConverter());
        return options;
    }
}
