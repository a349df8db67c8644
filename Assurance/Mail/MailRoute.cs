using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CastAcceptance.Stubs;
using MimeKit;

namespace CastAcceptance.Assurance;

/// <summary>Who gets the mail and through which server, checked before anything runs.</summary>
internal sealed class MailRoute
{
    private const int TlsPort = 465;

    private static readonly ParserOptions WithDomain = new()
    {
        AllowAddressesWithoutDomain = false,
        AddressParserComplianceMode = RfcComplianceMode.Strict,
    };

    /// <exception cref="SetupException">An address or an SMTP setting cannot work.</exception>
    public MailRoute(CastSettings settings)
    {
        var assurance = settings.Assurance;
        Smtp = assurance.Smtp;
        Security = Smtp.Security ?? (Smtp.Port == TlsPort ? SmtpSecurity.Tls : SmtpSecurity.StartTls);
        Port = Smtp.Port
            ?? Security switch
            {
                SmtpSecurity.Tls => TlsPort,
                SmtpSecurity.StartTls => 587,
                _ => 25,
            };
        To =
        [
            .. assurance
                .To.SelectMany(text => Addresses("Assurance:To", text))
                .DistinctBy(mailbox => mailbox.Address, StringComparer.OrdinalIgnoreCase),
        ];
        From = Addresses("Assurance:From", assurance.From ?? "CastAcceptance <castacceptance@localhost>") is [var one]
            ? one
            : throw new SetupException("Assurance:From must be one address.");
        SettingRules.CheckRange("Assurance:Smtp:Port", Port, 1, 65535);
        if (Problem(assurance) is { } problem)
            throw new SetupException(problem);
        if (Smtp.CaFile is { } file)
            ReadAuthorities(settings.PathTo(file));
    }

    public SmtpSettings Smtp { get; }

    public SmtpSecurity Security { get; }

    public int Port { get; }

    public MailboxAddress From { get; }

    public IReadOnlyList<MailboxAddress> To { get; }

    /// <summary>Trusted as well as the system's own.</summary>
    public X509Certificate2Collection Authorities { get; } = [];

    private static string? Problem(AssuranceSettings assurance) =>
        assurance switch
        {
            { Smtp: { Host: null, User: not null } or { Host: null, Password: not null } } =>
                "Assurance:Smtp has a login but no Host.",
            { Smtp.Host: null } => null,
            { Smtp.Host: var host } when Uri.CheckHostName(host) == UriHostNameType.Unknown =>
                "Assurance:Smtp:Host must be a host name alone, such as smtp.example.com, with no scheme or port.",
            { Smtp: { User: null, Password: not null } or { User: not null, Password: null } } =>
                "Assurance:Smtp:User and Assurance:Smtp:Password must be set together.",
            { From: null } => "Assurance:From must be set, because Assurance:Smtp:Host is.",
            { To: [] } => "Assurance:To must name a recipient, because Assurance:Smtp:Host is set.",
            _ => null,
        };

    private static List<MailboxAddress> Addresses(string key, string text)
    {
        var trimmed = text.Trim().Trim(',');
        return
            !trimmed.Any(char.IsControl)
            && InternetAddressList.TryParse(WithDomain, trimmed, out var list)
            && list.All(address => address is MailboxAddress { Domain.Length: > 0 })
            ? [.. list.Mailboxes]
            : throw new SetupException(
                $"{key} must hold mail addresses such as ops@example.com, joined by commas, not "
                    + $"\"{text.ReplaceLineEndings(" ")}\"."
            );
    }

    private void ReadAuthorities(string file)
    {
        try
        {
            Authorities.ImportFromPem(UserFile.Decode(UserFile.ReadBytes(file), file));
        }
        catch (Exception error)
            when (error is IOException or InvalidDataException or UnauthorizedAccessException or CryptographicException)
        {
            throw new SetupException($"Assurance:Smtp:CaFile cannot be read: {error.Message}", error);
        }

        if (Authorities.Count == 0)
        {
            throw new SetupException(
                $"Assurance:Smtp:CaFile must be a PEM file, and {file} has no \"BEGIN CERTIFICATE\"."
            );
        }
    }
}
