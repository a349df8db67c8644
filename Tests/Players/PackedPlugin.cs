using System.Formats.Tar;
using System.IO.Compression;

namespace CastAcceptance.Tests;

/// <summary>
/// The video.js Chromecast plugin. It has a git dependency, so `npm ci` cannot install it, but its tarball is complete.
/// </summary>
internal static class PackedPlugin
{
    public const string Prefix = "silvermine-videojs-chromecast-";

    private static readonly SemaphoreSlim OneAtATime = new(1);

    public static string Folder { get; } = Repository.PathTo("artifacts/players");

    public static async Task FetchAsync(string version)
    {
        var target = Path.Combine(Folder, Prefix + version);
        await OneAtATime.WaitAsync();
        try
        {
            if (Directory.Exists(target))
                return;
            var scratch = Directory.CreateDirectory($"{target}.partial").FullName;
            string[] pack = ["pack", $"@silvermine/videojs-chromecast@{version}", "--pack-destination", scratch];
            var (exitCode, output) = await (
                OperatingSystem.IsWindows()
                    ? new Command("cmd", ["/c", "npm", .. pack])
                    : new Command(Prerequisite.Program("npm"), pack)
            ).RunAsync();
            Prerequisite.Require(exitCode == 0, $"videojs-chromecast {version} ({output})");
            await using (
                var archive = new GZipStream(
                    File.OpenRead(Path.Combine(scratch, $"{Prefix}{version}.tgz")),
                    CompressionMode.Decompress
                )
            )
            {
                await TarFile.ExtractToDirectoryAsync(archive, scratch, overwriteFiles: true);
            }

            Directory.Move(Path.Combine(scratch, "package"), target);
            Directory.Delete(scratch, recursive: true);
        }
        finally
        {
            OneAtATime.Release();
        }
    }
}
