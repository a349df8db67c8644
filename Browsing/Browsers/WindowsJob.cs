using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>A job object that is never closed, so Windows ends its processes and their children when this process ends.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsJob
{
    private const int ExtendedLimitInformation = 9;
    private const int KillOnJobClose = 0x2000;

    // In JOBOBJECT_EXTENDED_LIMIT_INFORMATION the flags follow two 64-bit times.
    private const int FlagsOffset = 16;

    private static readonly Lazy<nint> Job = new(() =>
    {
        var job = CreateJobObjectW(0, 0);
        var limits = new byte[Environment.Is64BitProcess ? 144 : 112];
        BitConverter.GetBytes(KillOnJobClose).CopyTo(limits, FlagsOffset);
        _ = SetInformationJobObject(job, ExtendedLimitInformation, limits, limits.Length);
        return job;
    });

    /// <summary>If Windows refuses, the process still ends with an orderly run.</summary>
    public static void Add(Process process) => _ = AssignProcessToJobObject(Job.Value, process.Handle);

    [DllImport("kernel32")]
    private static extern nint CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32")]
    private static extern int SetInformationJobObject(nint job, int kind, byte[] information, int length);

    [DllImport("kernel32")]
    private static extern int AssignProcessToJobObject(nint job, nint process);
}
