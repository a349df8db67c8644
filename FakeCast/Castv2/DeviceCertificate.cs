using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Google.Protobuf;

namespace CastAcceptance.FakeCast;

/// <summary>
/// The key that all of a process's devices share, and its self-signed TLS certificate. The key is made on first use, and
/// is not kept.
/// </summary>
internal static class DeviceCertificate
{
    public const string AuthNamespace = CastNamespaces.Google + "tp.deviceauth";

    // Chrome refuses a TLS certificate that is valid for more than another four days.
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(3);
    private static readonly TimeSpan RenewalMargin = TimeSpan.FromDays(1);

    private static readonly Lock Sync = new();
    private static readonly Lazy<RSA> Key = new(() => RSA.Create(2048));
    private static SslStreamCertificateContext? current;

    public static SslServerAuthenticationOptions TlsOptions() => TlsOptions(DateTimeOffset.UtcNow);

    public static SslServerAuthenticationOptions TlsOptions(DateTimeOffset now)
    {
        lock (Sync)
        {
            var known = current?.TargetCertificate;
            if (known is null || known.NotAfter < now + RenewalMargin || known.NotBefore > now)
                current = Make(now);
            return new() { ServerCertificateContext = current };
        }
    }

    /// <summary>Asks for a certificate on a key, by default the process's.</summary>
    public static CertificateRequest NewRequest(string name, RSA? key = null)
    {
        lock (Sync)
            return new($"CN={name}", key ?? Key.Value, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
    }

    /// <summary>Signs the sender's nonce and the TLS certificate, as a device does. Null if the message is no challenge.</summary>
    /// <remarks>With no authority to vouch for the key, only senders that do not check will accept it.</remarks>
    public static CastMessage? AnswerChallenge(CastMessage message, X509Certificate2 shown, DeviceAuthority? authority)
    {
        if (ReadChallenge(message.Binary ?? []) is not { } challenge)
            return null;

        using var key = shown.GetRSAPrivateKey()!;
        byte[] signed = [.. challenge.Nonce, .. shown.RawData];
        var hash = challenge.WantsSha256 ? HashAlgorithmName.SHA256 : HashAlgorithmName.SHA1;
        var response = new AuthResponse
        {
            Signature = ByteString.CopyFrom(key.SignData(signed, hash, RSASignaturePadding.Pkcs1)),
            Certificate = ByteString.CopyFrom(authority?.Issued ?? shown.RawData),
            Nonce = challenge.Nonce,
            IsSha256 = challenge.WantsSha256,
        };
        var bytes = new AuthMessage { Response = response }.ToByteArray();
        return new(message.DestinationId, message.SourceId, AuthNamespace, "") { Binary = bytes };
    }

    private static AuthChallenge? ReadChallenge(byte[] bytes)
    {
        try
        {
            return AuthMessage.Parser.ParseFrom(bytes).Challenge;
        }
        catch (InvalidProtocolBufferException)
        {
            return null;
        }
    }

    private static SslStreamCertificateContext Make(DateTimeOffset now)
    {
        using var made = NewRequest("FakeCast").CreateSelfSigned(now.AddDays(-1), now + Lifetime);

        // Windows cannot serve TLS with a key that was never imported.
        var imported = X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), password: null);
        return SslStreamCertificateContext.Create(imported, additionalCertificates: null, offline: true);
    }
}
