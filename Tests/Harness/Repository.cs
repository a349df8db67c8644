namespace CastAcceptance.Tests;

/// <summary>The checkout that these tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathTo(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "CastAcceptance.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("These tests must run inside the checkout.");

        return folder.FullName;
    }
}
