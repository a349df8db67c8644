using System.Security.Cryptography;

namespace CastAcceptance.Support;

internal sealed record Screenshot(string Title, byte[] Png)
{
    /// <summary>Its place in a results folder. Equal pictures share one.</summary>
    [JsonIgnore]
    public string FileName => $"{ResultsFolder.FilesName}/{Convert.ToHexStringLower(SHA256.HashData(Png))[..16]}.png";

    /// <summary>results.json names a picture's file. Results that were stored with the picture in them open too.</summary>
    /// <param name="folder">Where the results are read from.</param>
    public sealed class AsFile(string folder) : JsonConverter<Screenshot>
    {
        public override Screenshot Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var stored = JsonSerializer.Deserialize<Stored>(ref reader, options)!;
            var file = Path.Combine(folder, stored.File ?? "");
            return new(stored.Title, stored.Png ?? (File.Exists(file) ? File.ReadAllBytes(file) : []));
        }

        public override void Write(Utf8JsonWriter writer, Screenshot value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, new Stored(value.Title, value.FileName, Png: null), options);

        private sealed record Stored(string Title, string? File, byte[]? Png);
    }
}
