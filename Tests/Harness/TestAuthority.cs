using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace CastAcceptance.Tests;

/// <summary>A private authority, and a certificate for loopback under it.</summary>
internal sealed record TestAuthority(string RootPem, string ServerPem, string ServerKeyPem)
{
    public static TestAuthority Create()
    {
        var (from, until) = (DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        using var rootKey = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var asRoot = new CertificateRequest($"CN=Test {Guid.NewGuid():N}", rootKey, HashAlgorithmName.SHA256);
        asRoot.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        using var root = asRoot.CreateSelfSigned(from, until);

        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName("localhost");
        names.AddIpAddress(IPAddress.Loopback);
        var request = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(names.Build());
        using var server = request.Create(root, from, until, [1]);
        return new(root.ExportCertificatePem(), server.ExportCertificatePem(), key.ExportPkcs8PrivateKeyPem());
    }

    /// <summary>By way of PKCS 12, since Windows cannot serve with a key that lives only in memory.</summary>
    public X509Certificate2 LoadServer()
    {
        using var pair = X509Certificate2.CreateFromPem(ServerPem, ServerKeyPem);
        return X509CertificateLoader.LoadPkcs12(pair.Export(X509ContentType.Pkcs12), null);
    }
}
