namespace CastAcceptance.Browsing.Browsers;

/// <summary>A browser keeps its profile among the temporary files, and just dies when they do not fit.</summary>
internal static class TempSpace
{
    private const int LeastKilobytes = 1024;

    /// <summary>Says that the disk is too full for a browser, or returns null.</summary>
    public static string? FindShortage()
    {
        var folder = Path.GetTempPath();
        try
        {
            var free = new DriveInfo(folder).AvailableFreeSpace >> 10;
            return free >= LeastKilobytes
                ? null
                : $"The disk of the temporary folder {folder} is full: {free} KB are free, and browsers keep their "
                    + "files there. Free some space, or name another folder in TMPDIR (on Windows, TMP).";
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
