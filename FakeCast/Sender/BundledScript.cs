namespace CastAcceptance.FakeCast;

/// <summary>The scripts that the build compiles from TypeScript into this assembly.</summary>
internal static class BundledScript
{
    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(BundledScript).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
