using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Google.Protobuf;

namespace CastAcceptance.FakeCast;

/// <summary>
/// The self-signed certificate that all of a process's devices share. Its key is made on first use, and is not kept.
/// </summary>
internal static class DeviceCertificate
{
    public const string AuthNamespace = CastNamespaces.Google + "tp.deviceauth";

    private static readonly Lazy<SslStreamCertificateContext> Context = new(Make);

    public static SslServerAuthenticationOptions TlsOptions() => new() { ServerCertificateContext = Context.Value };

    /// <summary>
    /// Signs the sender's nonce and the TLS certificate, as a device does. Null if the message is no challenge.
    /// </summary>
    public static CastMessage? AnswerChallenge(CastMessage message)
    {
        if (ReadChallenge(message.Binary ?? []) is not { } challenge)
            return null;

        var certificate = Context.Value.TargetCertificate;
        using var key = certificate.GetRSAPrivateKey()!;
        byte[] signed = [.. challenge.Nonce, .. certificate.RawData];
        var hash = challenge.WantsSha256 ? HashAlgorithmName.SHA256 : HashAlgorithmName.SHA1;
        var response = new AuthResponse
        {
            Signature = ByteString.CopyFrom(key.SignData(signed, hash, RSASignaturePadding.Pkcs1)),
            Certificate = ByteString.CopyFrom(certificate.RawData),
            Nonce = challenge.Nonce,
            IsSha256 = challenge.WantsSha256,
        };
        return new(message.DestinationId, message.SourceId, AuthNamespace, "")
        {
            Binary = new AuthMessage { Response = response }.ToByteArray(),
        };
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

    private static SslStreamCertificateContext Make()
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest("CN=FakeCast", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        using var made = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddYears(1));

        // Windows cannot serve TLS with a key that was never imported.
        var imported = X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), password: null);
        return SslStreamCertificateContext.Create(imported, additionalCertificates: null, offline: true);
    }
}
