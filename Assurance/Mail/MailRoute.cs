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

    private readonly List<MailboxAddress> shared;
    private readonly Dictionary<string, List<MailboxAddress>> byCheck = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="SetupException">An address or an SMTP setting cannot work.</exception>
    public MailRoute(AllSettings settings, Secrets secrets)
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
        shared = Addresses("Assurance:To", assurance.To);
        foreach (var (index, check) in assurance.Checks.Index().Where(each => each.Item.To.Count > 0))
            byCheck[check.Name!] = Addresses($"Assurance:Checks:{index}:To", check.To);
        OAuth = OAuthLogin.Of(Smtp, secrets);
        From = Addresses("Assurance:From", assurance.From ?? "CastAcceptance <castacceptance@localhost>") is [var one]
            ? one
            : throw new SetupException("Assurance:From must be one address.");
        SettingRules.CheckRange("Assurance:Smtp:Port", Port, 1, 65535);
        if (Problem(assurance) is { } problem)
            throw new SetupException(problem);
        Authorities = Authorities.Read(settings.Folder, "Assurance:Smtp:CaFile", Smtp.CaFile);
    }

    public SmtpSettings Smtp { get; }

    public SmtpSecurity Security { get; }

    public int Port { get; }

    public MailboxAddress From { get; }

    public OAuthLogin? OAuth { get; }

    /// <summary>Trusted as well as the system's own.</summary>
    public Authorities Authorities { get; }

    /// <summary>A check's own recipients or else the shared ones. With neither, as for a check that was removed, everyone.</summary>
    public IReadOnlyList<MailboxAddress> RecipientsOf(string? check) =>
        byCheck.GetValueOrDefault(check ?? "")
        ?? (shared.Count > 0 ? shared : [.. byCheck.Values.SelectMany(list => list).Distinct()]);

    /// <summary>The same for checks that have the same recipients.</summary>
    public string AudienceOf(string? check) =>
        string.Join(
            ',',
            RecipientsOf(check).Select(each => each.Address.ToUpperInvariant()).Order(StringComparer.Ordinal)
        );

    private static string? Problem(AssuranceSettings assurance) =>
        assurance switch
        {
            { Smtp: { Host: null, User: not null } or { Host: null, Password: not null } } =>
                "Assurance:Smtp has a login but no Host.",
            { Smtp.Host: null } => null,
            { Smtp.Host: var host } when Uri.CheckHostName(host) == UriHostNameType.Unknown =>
                "Assurance:Smtp:Host must be a host name alone, such as smtp.example.com, with no scheme or port.",
            { Smtp: { User: null, Password: not null } or { User: not null, Password: null, OAuth.ClientId: null } } =>
                "Assurance:Smtp:User and Assurance:Smtp:Password must be set together.",
            { From: null } => "Assurance:From must be set, because Assurance:Smtp:Host is.",
            { To: [], Checks: var checks } when checks.Count == 0 || checks.Exists(check => check.To is []) =>
                "Assurance:To must name a recipient, because Assurance:Smtp:Host is set.",
            _ => null,
        };

    private static List<MailboxAddress> Addresses(string key, List<string> texts) =>
        [.. texts.SelectMany(text => Addresses(key, text)).DistinctBy(each => each.Address.ToUpperInvariant())];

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
}
