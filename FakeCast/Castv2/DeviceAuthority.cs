using System.Security.Cryptography.X509Certificates;
using static System.Environment;

namespace CastAcceptance.FakeCast;

/// <summary>
/// A root certificate in a folder, which a Chrome can be told to trust for Cast devices, and this process's device
/// certificate under it. The root enters no trust store.
/// </summary>
internal sealed class DeviceAuthority
{
    private const int RootYears = 20;
    private const UnixFileMode OwnerAlone = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private DeviceAuthority(string folder, X509Certificate2 root)
    {
        Folder = folder;
        var request = DeviceCertificate.NewRequest("FakeCast device");
        request.CertificateExtensions.Add(KeyUsage(X509KeyUsageFlags.DigitalSignature));
        using var issued = request.Create(root, root.NotBefore, root.NotAfter, RandomNumberGenerator.GetBytes(12));
        Issued = issued.RawData;
    }

    public static string UsualFolder =>
        Path.Combine(GetFolderPath(SpecialFolder.LocalApplicationData, SpecialFolderOption.DoNotVerify), "fakecast");

    public string Folder { get; }

    public string RootFile => RootIn(Folder);

    /// <summary>The device certificate.</summary>
    public byte[] Issued { get; }

    /// <summary>Reads the folder's root, and makes one only if there is no trace of any.</summary>
    /// <exception cref="InvalidDataException">The folder is damaged.</exception>
    /// <exception cref="IOException">It cannot be read or written.</exception>
    public static DeviceAuthority Open(string folder)
    {
        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        try
        {
            Directory.CreateDirectory(folder);
            using var turn = TakeTurn(folder);
            if (!Path.Exists(RootIn(folder)) && !Path.Exists(KeyIn(folder)))
                Make(folder);
            using var root = Read(folder);
            return new(folder, root);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"The authority folder {folder} cannot be used: {error.Message}", error);
        }
    }

    private static string RootIn(string folder) => Path.Combine(folder, "root.pem");

    private static string KeyIn(string folder) => Path.Combine(folder, "root.key");

    private static X509KeyUsageExtension KeyUsage(X509KeyUsageFlags flags) => new(flags, critical: true);

    // Two servers may start at once. The system offers no way to wait for a file's lock but to ask again.
    private static FileStream TakeTurn(string folder)
    {
        FileStream? turn = null;
        var file = Path.Combine(folder, ".lock");
        bool TryLock()
        {
            try
            {
                turn = new(file, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
                return true;
            }
            catch (IOException) when (File.Exists(file))
            {
                return false;
            }
        }

        return SpinWait.SpinUntil(TryLock, TimeSpan.FromSeconds(30))
            ? turn!
            : throw new IOException($"Another program holds {file}.");
    }

    private static void Make(string folder)
    {
        using var key = RSA.Create(2048);
        var request = DeviceCertificate.NewRequest("FakeCast root", key);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        request.CertificateExtensions.Add(KeyUsage(X509KeyUsageFlags.KeyCertSign));
        var now = DateTimeOffset.UtcNow;
        using var root = request.CreateSelfSigned(now.AddDays(-1), now.AddYears(RootYears));

        using (var file = PrivateFile.Create(KeyIn(folder)))
            file.Write(Encoding.ASCII.GetBytes(key.ExportPkcs8PrivateKeyPem() + "\n"));
        File.WriteAllText(RootIn(folder), root.ExportCertificatePem() + "\n");
    }

    private static X509Certificate2 Read(string folder)
    {
        InvalidDataException Damaged(string what) =>
            new(
                $"The authority folder {folder} is damaged: {what}. Restore it, or delete root.pem and root.key to get a new root."
            );

        var (rootFile, keyFile) = (RootIn(folder), KeyIn(folder));
        if (new[] { rootFile, keyFile }.FirstOrDefault(file => !File.Exists(file)) is { } missing)
            throw Damaged($"{Path.GetFileName(missing)} is missing");
        if (!OperatingSystem.IsWindows() && (File.GetUnixFileMode(keyFile) & ~OwnerAlone) != 0)
            File.SetUnixFileMode(keyFile, OwnerAlone);

        var reading = "root.pem holds no certificate";
        try
        {
            var text = UserFile.ReadText(rootFile);
            using var alone = X509Certificate2.CreateFromPem(text);
            var isRoot = alone.Extensions.Any(each =>
                each is X509BasicConstraintsExtension { CertificateAuthority: true }
            );
            if (!isRoot || alone.NotAfter < DateTime.Now || alone.GetKeyAlgorithm() != "1.2.840.113549.1.1.1")
                throw Damaged("root.pem is no RSA root, or has expired");
            reading = "root.key is not the key of root.pem";
            return X509Certificate2.CreateFromPem(text, UserFile.ReadText(keyFile));
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw Damaged(reading);
        }
    }
}
