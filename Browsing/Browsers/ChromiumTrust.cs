using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using OpenQA.Selenium.Chromium;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>
/// Adds Browser:CaFile to what Chromium trusts, by the preferences behind its CACertificates policies. They travel to
/// a Grid's node too.
/// </summary>
internal static class ChromiumTrust
{
    public static void AddTo(ChromiumOptions options, X509Certificate2Collection certificates)
    {
        options.AddUserProfilePreference(
            "certificates.ca_certificates",
            certificates.Select(each => Convert.ToBase64String(each.RawData)).ToArray()
        );
        options.AddUserProfilePreference(
            "certificates.ca_certificates_with_constraints",
            certificates.Where(each => Authorities.HostsServedBy(each).Any()).Select(IssuerFor).ToArray()
        );
    }

    // Chromium takes only authorities. So a server's self-signed certificate gets one, which has its name and key and
    // counts only for its hosts. Nobody checks the signature on an authority that is trusted.
    private static Dictionary<string, object> IssuerFor(X509Certificate2 server)
    {
        var request = new CertificateRequest(server.SubjectName, server.PublicKey, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority(0));
        using var anyKey = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var signer = X509SignatureGenerator.CreateForECDsa(anyKey);
        using var issuer = request.Create(server.SubjectName, signer, server.NotBefore, server.NotAfter, [1]);
        var hosts = Authorities.HostsServedBy(server).ToLookup(host => IPAddress.IsValid(host));
        return new()
        {
            ["certificate"] = Convert.ToBase64String(issuer.RawData),
            ["constraints"] = new Dictionary<string, object>
            {
                ["permitted_dns_names"] = hosts[false].Select(name => name.TrimStart('*', '.')).ToArray(),
                ["permitted_cidrs"] = hosts[true].Select(ip => $"{ip}/{(ip.Contains(':') ? 128 : 32)}").ToArray(),
            },
        };
    }
}
