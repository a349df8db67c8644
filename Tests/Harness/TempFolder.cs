namespace CastAcceptance.Tests;

/// <summary>A scratch folder, whose name has a space and a non-ASCII letter as users' folders do.</summary>
internal sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("cast tést ").FullName;

    public string PathTo(string name) => System.IO.Path.Combine(Path, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(PathTo(name))!);
        File.WriteAllText(PathTo(name), text);
        return PathTo(name);
    }

    public async Task<string> WriteProgramAsync(string name, string script)
    {
        await new Command("chmod", "+x", Write(name, $"#!/bin/sh\n{script}\n")).RunAsync();
        return PathTo(name);
    }

    /// <summary>A program that starts the whole Chromium with no window.</summary>
    public Task<string> WriteBrowserAsync(string lastSwitch = "") =>
        WriteProgramAsync("browser", $"exec '{Prerequisite.Program("chromium")}' --headless=new \"$@\" {lastSwitch}");

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
