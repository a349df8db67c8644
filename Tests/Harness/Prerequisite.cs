namespace CastAcceptance.Tests;

/// <summary>
/// What only contributors' checks need. Plain `dotnet test` skips without it; `-All` and `-Long` never do.
/// </summary>
internal static class Prerequisite
{
    public static void Require(bool present, string what)
    {
        if (present)
            return;
        if (Environment.GetEnvironmentVariable("CASTACCEPTANCE_ALL") == "true")
            Assert.Fail($"{what} is missing, although run-tests should have set it up.");
        Assert.Ignore($"{what} is missing. Run ./run-tests.sh -All, which sets it up.");
    }

    /// <summary>The full path of a program on PATH.</summary>
    public static string Program(string name)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(File.Exists);
        Require(path is not null, name);
        return path!;
    }

    /// <summary>The folder of a package listed in the root package.json.</summary>
    public static string NpmPackage(string name)
    {
        var folder = Repository.PathTo($"node_modules/{name}");
        Require(Directory.Exists(folder), $"The npm package {name}");
        return folder;
    }
}
