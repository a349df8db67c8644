namespace CastAcceptance.Core.Files;

/// <summary>Reads what the build has embedded in the assembly of a neighbouring type, by its logical name.</summary>
internal static class Embedded
{
    public static string Text(Type neighbour, string name) =>
        Encoding.UTF8.GetString(Bytes(neighbour, name) ?? throw new FileNotFoundException($"{name} is not embedded."));

    /// <summary>Null if there is no such resource.</summary>
    public static byte[]? Bytes(Type neighbour, string name)
    {
        using var stream = neighbour.Assembly.GetManifestResourceStream(name);
        return stream is null ? null : new BinaryReader(stream).ReadBytes((int)stream.Length);
    }
}
