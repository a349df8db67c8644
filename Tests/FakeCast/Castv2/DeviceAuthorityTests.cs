using System.Security.Cryptography.X509Certificates;
using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class DeviceAuthorityTests
{
    [Test]
    public async Task Servers_that_start_at_once_or_later_share_one_root()
    {
        using var folder = new TempFolder();

        var together = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => Task.Run(() => DeviceAuthority.Open(folder.PathTo("new"))))
        );

        together.Append(DeviceAuthority.Open(folder.PathTo("new"))).Should().OnlyContain(each => IsUnderItsRoot(each));
    }

    [Test]
    public void The_key_is_readable_by_its_owner_alone()
    {
        using var folder = new TempFolder();

        DeviceAuthority.Open(folder.Path);

        if (OperatingSystem.IsWindows())
            Assert.Ignore("Windows has no file modes.");
        else
            File.GetUnixFileMode(folder.PathTo("root.key")).Should().Be(UnixFileMode.UserRead | UnixFileMode.UserWrite);
    }

    [Test]
    public void A_key_that_an_editor_has_saved_again_still_serves()
    {
        using var folder = new TempFolder();
        DeviceAuthority.Open(folder.Path);
        var key = folder.PathTo("root.key");
        File.WriteAllText(key, File.ReadAllText(key).ReplaceLineEndings("\r\n"), Encoding.Unicode);

        IsUnderItsRoot(DeviceAuthority.Open(folder.Path)).Should().BeTrue();
    }

    [TestCase("root.pem", "delete", "root.pem is missing")]
    [TestCase("root.key", "delete", "root.key is missing")]
    [TestCase("root.pem", "cut", "root.pem holds no certificate")]
    [TestCase("root.key", "cut", "root.key is not the key of root.pem")]
    [TestCase("root.key", "swap", "root.key is not the key of root.pem")]
    public void A_damaged_folder_is_named_and_left_as_it_is(string name, string damage, string message)
    {
        using TempFolder folder = new(),
            other = new();
        DeviceAuthority.Open(folder.Path);
        DeviceAuthority.Open(other.Path);
        var text = File.ReadAllText(other.PathTo(name));
        File.Delete(folder.PathTo(name));
        if (damage != "delete")
            folder.Write(name, damage == "cut" ? text[..400] : text);
        string[] Contents() => [.. Directory.GetFiles(folder.Path, "root.*").Order().Select(File.ReadAllText)];
        var before = Contents();

        var opening = () => DeviceAuthority.Open(folder.Path);

        opening.Should().Throw<InvalidDataException>().WithMessage($"*{folder.Path} is damaged: {message}*");
        Contents().Should().Equal(before);
    }

    [Test]
    [NonParallelizable]
    public void The_TLS_certificate_always_has_between_one_and_four_days_left()
    {
        foreach (var hours in new[] { 47, 49, 24 * 30, 0 })
        {
            var now = DateTimeOffset.UtcNow.AddHours(hours);

            var shown = DeviceCertificate.TlsOptions(now).ServerCertificateContext!.TargetCertificate;

            shown.NotBefore.Should().BeBefore(now.LocalDateTime);
            (shown.NotAfter - now).TotalDays.Should().BeInRange(1, 4);
        }
    }

    private static bool IsUnderItsRoot(DeviceAuthority authority)
    {
        using var chain = new X509Chain
        {
            ChainPolicy =
            {
                TrustMode = X509ChainTrustMode.CustomRootTrust,
                RevocationMode = X509RevocationMode.NoCheck,
            },
        };
        chain.ChainPolicy.CustomTrustStore.ImportFromPemFile(authority.RootFile);
        using var issued = X509CertificateLoader.LoadCertificate(authority.Issued);
        return chain.Build(issued);
    }
}
