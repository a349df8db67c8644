using MailKit.Net.Smtp;
using MailKit.Security;

namespace CastAcceptance.Assurance;

/// <summary>A connection to the mail server, on which one refused recipient does not cost the others their mail.</summary>
internal sealed class SmtpSession(MailRoute route) : SmtpClient
{
    private readonly List<(MailboxAddress Recipient, SmtpResponse Answer)> refusals = [];

    public async Task OpenAsync(CancellationToken cancellation)
    {
        // As for HTTPS in .NET: a private authority seldom publishes a list of revocations.
        CheckCertificateRevocation = false;
        if (!route.Authorities.IsEmpty)
            ServerCertificateValidationCallback = route.Authorities.Accept;
        var security = route.Security switch
        {
            SmtpSecurity.None => SecureSocketOptions.None,
            SmtpSecurity.StartTls => SecureSocketOptions.StartTls,
            _ => SecureSocketOptions.SslOnConnect,
        };
        await ConnectAsync(route.Smtp.Host!, route.Port, security, cancellation);
        if (route.OAuth is { } login)
            await AuthenticateAsync(await login.MechanismAsync(route.Smtp.User!, route.Authorities), cancellation);
        else if (route.Smtp is { User: { } user, Password: { } password })
            await AuthenticateAsync(user, password, cancellation);
    }

    /// <summary>Returns the recipients whom the server refused.</summary>
    public async Task<IReadOnlyList<(MailboxAddress Recipient, SmtpResponse Answer)>> SubmitAsync(
        MimeMessage message,
        IReadOnlyList<MailboxAddress> recipients,
        CancellationToken cancellation
    )
    {
        refusals.Clear();
        try
        {
            await SendAsync(message, route.From, recipients, cancellation);
        }
        catch (SmtpCommandException error) when (IsAboutTheContent(error) && message.Body is Multipart && IsConnected)
        {
            // A server that refuses the size or the attachment would refuse it for ever.
            message.Body = new TextPart
            {
                Text =
                    $"{message.TextBody}\nThe mail server refused this mail with its screenshot and report, so they "
                    + $"are left out.\n",
            };
            return await SubmitAsync(message, recipients, cancellation);
        }

        return [.. refusals];
    }

    protected override void OnRecipientNotAccepted(
        MimeMessage message,
        MailboxAddress mailbox,
        SmtpResponse response
    ) => refusals.Add((mailbox, response));

    protected override void OnNoRecipientsAccepted(MimeMessage message) =>
        throw new SmtpCommandException(
            SmtpErrorCode.RecipientNotAccepted,
            refusals[0].Answer.StatusCode,
            $"It refused every recipient: {refusals[0].Answer.Response}"
        );

    // MailKit declares the size with the sender, so most servers refuse a large mail there, or at a recipient.
    private static bool IsAboutTheContent(SmtpCommandException error) =>
        error.StatusCode == SmtpStatusCode.ExceededStorageAllocation
        || (error.ErrorCode == SmtpErrorCode.MessageNotAccepted && (int)error.StatusCode >= 500);
}
