namespace CastAcceptance.Support;

internal static class Embedded
{
    public static string Text(string name)
    {
        using var reader = new StreamReader(
            typeof(Embedded).Assembly.GetManifestResourceStream(name)
                ?? throw new FileNotFoundException($"{name} is not embedded.")
        );
        return reader.ReadToEnd();
    }
}
