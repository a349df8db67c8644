using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>
/// Tells whether a user's steps may ask our driver for BiDi. It cannot be switched on later, and in Chromium it slows every
/// scenario, so the others go without.
/// </summary>
internal static class UsersBiDi
{
    private static readonly string[] Ours =
    [
        .. new[] { typeof(UsersBiDi), typeof(IWebDriver) }.Select(type => type.Module.Name),
    ];

    private static readonly Lazy<bool> Found = new(() =>
        Directory.EnumerateFiles(AppContext.BaseDirectory, "*.dll").ExceptBy(Ours, Path.GetFileName).Any(IsUsedBy)
    );

    public static bool IsUsed => Found.Value;

    private static bool IsUsedBy(string file)
    {
        try
        {
            using var assembly = new PEReader(File.OpenRead(file));
            var metadata = assembly.HasMetadata ? assembly.GetMetadataReader() : null;
            return metadata?.TypeReferences.Any(type =>
                    metadata.StringComparer.StartsWith(
                        metadata.GetTypeReference(type).Namespace,
                        "OpenQA.Selenium.BiDi"
                    )
                ) == true;
        }
        catch (Exception error) when (error is BadImageFormatException or IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
