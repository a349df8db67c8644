using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace CastAcceptance.Browsing.Browsers;

/// <summary>The certificates that a setting says to trust, as well as the system's own.</summary>
internal sealed class Authorities
{
    private const byte DerSequence = 0x30;
    private static readonly TimeSpan HandshakeLimit = TimeSpan.FromSeconds(10);

    private readonly X509Certificate2Collection trusted;
    private readonly ConcurrentDictionary<string, Task<bool?>> servers = new();

    private Authorities(X509Certificate2Collection trusted)
    {
        this.trusted = trusted;
        var direct = NewHandler(followsRedirects: false);
        direct.UseProxy = false;
        Loopback = new(direct);
    }

    public static Authorities None { get; } = new([]);

    public X509Certificate2Collection Certificates => trusted;

    public bool IsEmpty => trusted.Count == 0;

    /// <summary>Shared, so that connections are reused. It keeps no cookies, follows no redirects and uses no proxy.</summary>
    public HttpMessageInvoker Loopback { get; }

    /// <exception cref="SetupException">The file holds no certificate.</exception>
    public static Authorities Read(string folder, string key, string? name)
    {
        if (name is null)
            return None;
        var file = UserFile.Find(folder, name) ?? Path.GetFullPath(name, folder);
        var found = new X509Certificate2Collection();
        try
        {
            var bytes = UserFile.ReadBytes(file);
            if (bytes is [DerSequence, > 0x80, ..])
                found.Add(X509CertificateLoader.LoadCertificate(bytes));
            else
                found.ImportFromPem(UserFile.ReadText(file));
        }
        catch (Exception error) when (UserFile.IsUnusable(error) || error is CryptographicException)
        {
            throw new SetupException($"{key} cannot be read: {error.Message}", error);
        }

        return found.Count > 0
            ? new(found)
            : throw new SetupException($"{key} must be a PEM file, and {file} has no \"BEGIN CERTIFICATE\".");
    }

    /// <summary>The names and addresses for which a server may show this very certificate. A usual root has none.</summary>
    public static IEnumerable<string> HostsServedBy(X509Certificate2 certificate)
    {
        var isUsable =
            certificate.Issuer == certificate.Subject
            && certificate.NotBefore <= DateTime.Now
            && DateTime.Now <= certificate.NotAfter;
        return certificate
            .Extensions.OfType<X509SubjectAlternativeNameExtension>()
            .Where(_ => isUsable)
            .SelectMany(names =>
                names
                    .EnumerateDnsNames()
                    .Select(name => name.ToLowerInvariant())
                    .Concat(names.EnumerateIPAddresses().Select(address => $"{address}"))
            );
    }

    public SocketsHttpHandler NewHandler(bool followsRedirects) =>
        new()
        {
            UseCookies = false,
            AllowAutoRedirect = followsRedirects,
            AutomaticDecompression = System.Net.DecompressionMethods.All,
            SslOptions = { RemoteCertificateValidationCallback = Accept },
        };

    public bool Accept(object sender, X509Certificate? certificate, X509Chain? offered, SslPolicyErrors errors)
    {
        if (errors != SslPolicyErrors.RemoteCertificateChainErrors || certificate is not X509Certificate2 leaf)
            return errors == SslPolicyErrors.None;
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.CustomTrustStore.AddRange(trusted);
        chain.ChainPolicy.ExtraStore.AddRange(offered?.ChainPolicy.ExtraStore ?? []);
        return chain.Build(leaf);
    }

    /// <summary>Whether the server's certificate is trusted, or null if it showed none. No request is sent.</summary>
    public async Task<bool?> TrustAsync(Uri url)
    {
        if (url.Scheme != Uri.UriSchemeHttps)
            return null;
        var isTrusted = await servers.GetOrAdd(url.Authority, ShakeHandsAsync);
        if (isTrusted is null)
            servers.TryRemove(url.Authority, out _);
        return isTrusted;
    }

    private async Task<bool?> ShakeHandsAsync(string server)
    {
        bool? isTrusted = null;
        var url = new Uri($"https://{server}/");
        using var handler = new SocketsHttpHandler { UseProxy = !url.IsLoopback };
        handler.SslOptions.RemoteCertificateValidationCallback = (sender, certificate, chain, errors) =>
        {
            isTrusted = Accept(sender, certificate, chain, errors);
            return false;
        };
        using var http = new HttpClient(handler) { Timeout = HandshakeLimit };
        await http.GetAsync(url).IgnoringFailure();
        return isTrusted;
    }
}
