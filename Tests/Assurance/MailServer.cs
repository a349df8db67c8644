using System.Buffers;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CastAcceptance.Assurance;
using CastAcceptance.Browsing.Browsers;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.ComponentModel;
using SmtpServer.Mail;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace CastAcceptance.Tests;

internal sealed record ReceivedMail(MimeMessage Message, string Recipients, bool WasSecure);

/// <summary>A real SMTP server on loopback, with a certificate of its own making.</summary>
internal sealed class MailServer : IDisposable
{
    public const string User = "robot";
    public const string Password = "pa55 w\u00f6rd&more";

    private readonly CancellationTokenSource stop = new();
    private readonly ReservedPort port = new();
    private readonly ConcurrentQueue<ReceivedMail> received = new();

    public MailServer(
        SmtpSecurity security = SmtpSecurity.None,
        bool needsLogin = false,
        string certifiedAddress = "127.0.0.1"
    )
    {
        Certificate = Certify(certifiedAddress);
        var options = new SmtpServerOptionsBuilder()
            .ServerName("mail.test")
            .MaxMessageSize(10_000_000)
            .Endpoint(endpoint =>
            {
                endpoint
                    .Endpoint(new(IPAddress.Loopback, Port))
                    .IsSecure(security == SmtpSecurity.Tls)
                    .AuthenticationRequired(needsLogin)
                    .AllowUnsecureAuthentication(security == SmtpSecurity.None);
                if (security != SmtpSecurity.None)
                    endpoint.Certificate(Certificate);
            });
        var services = new ServiceProvider();
        services.Add((IMessageStore)new Hooks(this));
        services.Add((IMailboxFilter)new Hooks(this));
        services.Add((IUserAuthenticator)new Hooks(this));
        _ = new SmtpServer.SmtpServer(options.Build(), services).StartAsync(stop.Token);
    }

    public int Port => port.Number;

    public X509Certificate2 Certificate { get; }

    public IReadOnlyList<ReceivedMail> Received => [.. received];

    public IReadOnlyList<MimeMessage> Messages => [.. received.Select(mail => mail.Message)];

    /// <summary>Called with a recipient's name, or with "data" once a mail has arrived. A code refuses it.</summary>
    public Func<string, MimeMessage?, SmtpReplyCode?> Refuse { get; set; } = (_, _) => null;

    /// <summary>A mail that declares more bytes is refused before it is sent.</summary>
    public int LargestDeclared { get; set; } = int.MaxValue;

    public void Dispose()
    {
        stop.Cancel();
        port.Dispose();
    }

    private static X509Certificate2 Certify(string address)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=mail.test", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Parse(address));
        request.CertificateExtensions.Add(names.Build());
        using var made = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));

        // Windows serves TLS only with a key that has been through a file format.
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null);
    }

    // A class of their own, because SmtpServer disposes of a hook after each use.
    private sealed class Hooks(MailServer server) : IMessageStore, IMailboxFilter, IUserAuthenticator
    {
        public Task<SmtpResponse> SaveAsync(
            ISessionContext context,
            IMessageTransaction transaction,
            ReadOnlySequence<byte> buffer,
            CancellationToken cancellationToken
        )
        {
            var message = MimeMessage.Load(new MemoryStream(buffer.ToArray()), cancellationToken);
            if (server.Refuse("data", message) is { } code)
                return Task.FromResult(new SmtpResponse(code, "Refused"));
            server.received.Enqueue(
                new(message, string.Join(' ', transaction.To.Select(mailbox => mailbox.User)), context.Pipe.IsSecure)
            );
            return Task.FromResult(SmtpResponse.Ok);
        }

        public Task<bool> CanAcceptFromAsync(
            ISessionContext context,
            IMailbox from,
            int size,
            CancellationToken cancellationToken
        ) =>
            size > server.LargestDeclared
                ? throw new SmtpResponseException(SmtpResponse.SizeLimitExceeded)
                : Task.FromResult(true);

        public Task<bool> CanDeliverToAsync(
            ISessionContext context,
            IMailbox to,
            IMailbox from,
            CancellationToken cancellationToken
        ) =>
            server.Refuse(to.User, null) is { } code
                ? throw new SmtpResponseException(new(code, "Refused"))
                : Task.FromResult(true);

        public Task<bool> AuthenticateAsync(
            ISessionContext context,
            string user,
            string password,
            CancellationToken cancellationToken
        ) => Task.FromResult((user, password) == (User, Password));
    }
}
