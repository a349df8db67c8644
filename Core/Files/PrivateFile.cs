using System.Security.AccessControl;
using System.Security.Principal;

namespace CastAcceptance.Core.Files;

/// <summary>A new file that only its owner can read, from its first moment.</summary>
internal static class PrivateFile
{
    public static FileStream Create(string path)
    {
        if (!OperatingSystem.IsWindows())
        {
            return new(
                path,
                new FileStreamOptions
                {
                    Mode = FileMode.CreateNew,
                    Access = FileAccess.Write,
                    UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
                }
            );
        }

        using var user = WindowsIdentity.GetCurrent();
        var access = new FileSecurity();
        access.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        access.AddAccessRule(new(user.User!, FileSystemRights.FullControl, AccessControlType.Allow));
        return new FileInfo(path).Create(
            FileMode.CreateNew,
            FileSystemRights.Write,
            FileShare.None,
            4096,
            FileOptions.None,
            access
        );
    }
}
