namespace CastAcceptance.Core.Files;

/// <summary>Reads what the build has embedded in an assembly.</summary>
internal static class Embedded
{
    /// <param name="neighbour">Any type of that assembly.</param>
    /// <param name="name">The resource's logical name.</param>
    public static string Text(Type neighbour, string name)
    {
        using var reader = new StreamReader(
            neighbour.Assembly.GetManifestResourceStream(name)
                ?? throw new FileNotFoundException($"{name} is not embedded.")
        );
        return reader.ReadToEnd();
    }
}
