using System.Net.Sockets;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;

namespace CastAcceptance.Assurance;

/// <summary>Empties the outbox, oldest first: to the mail server or, if there is none, into the results folder.</summary>
internal sealed class MailSender(MailRoute route, ResultsFolder folder, Action<string> say)
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(1);

    /// <summary>Returns whether everyone got everything. After each mail, <paramref name="keep"/> is given those that remain.</summary>
    public async Task<bool> DeliverAsync(IReadOnlyList<PendingMail> outbox, Action<IReadOnlyList<PendingMail>> keep)
    {
        var (deferred, isComplete) = (new List<PendingMail>(), true);
        var refused = new HashSet<string>();
        try
        {
            for (var index = 0; index < outbox.Count; index++)
            {
                var (mail, audience) = (outbox[index], route.AudienceOf(outbox[index].Check));
                using var message = Address(mail);
                var outcome =
                    refused.Contains(audience) ? null
                    : route.Smtp.Host is null ? Save(message)
                    : await SendAsync(message, mail);

                // One list of recipients waits, in order, and the others go on.
                if (outcome is not var (remaining, reachedAll))
                {
                    refused.Add(audience);
                    deferred.Add(mail);
                    isComplete = false;
                    continue;
                }

                if (remaining.Count > 0)
                    deferred.Add(mail with { StillOwedTo = remaining });
                isComplete &= reachedAll;
                keep([.. deferred, .. outbox.Skip(index + 1)]);
            }

            return isComplete;
        }
        catch (Exception error)
            when (error
                    is IOException
                        or SocketException
                        or CommandException
                        or ProtocolException
                        or AuthenticationException
                        or SslHandshakeException
                        or ServiceNotAuthenticatedException
                        or ServiceNotConnectedException
                        or NotSupportedException
                        or OperationCanceledException
                        or TimeoutException
                        or UnauthorizedAccessException
                        or SetupException
            )
        {
            var where = route.Smtp.Host is null
                ? $"written to {folder.Path}"
                : $"sent through {route.Smtp.Host}:{route.Port}";
            say($"The mail could not be {where}: {Explain(error)}");
            return false;
        }
    }

    private string Explain(Exception error) =>
        error switch
        {
            OperationCanceledException =>
                $"No answer within {Limit.TotalSeconds} s. Check that Assurance:Smtp:Security suits the port.",
            AuthenticationException =>
                $"The server refused the login, and said: {error.Message.TrimEnd('.')}. Check Assurance:Smtp:User and "
                    + (
                        route.OAuth is null
                            ? "Assurance:Smtp:Password. Microsoft 365 may need Assurance:Smtp:OAuth."
                            : "that the application may send as that mailbox."
                    ),
            SslHandshakeException =>
                $"TLS failed. Check Assurance:Smtp:Security, and name a private authority in Assurance:Smtp:CaFile. "
                    + $"{error.GetBaseException().Message}",
            _ => error.Message,
        };

    // Addressed only now, so that a kept mail benefits from a corrected setting.
    private MimeMessage Address(PendingMail mail)
    {
        var message = MimeMessage.Load(new MemoryStream(mail.Message));
        message.From.Add(route.From);
        message.To.AddRange(route.RecipientsOf(mail.Check));
        return message;
    }

    private (IReadOnlyList<string> Remaining, bool ReachedAll) Save(MimeMessage message)
    {
        using var bytes = new MemoryStream();
        message.WriteTo(bytes);
        var time = message.Date.UtcDateTime.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);
        var file = folder.Write($"mail-{time}-{Guid.NewGuid().ToString()[..4]}.eml", bytes.ToArray());
        say($"No mail server is set (Assurance:Smtp:Host), so the mail was not sent but written to {file}");
        return ([], true);
    }

    /// <summary>Null if the server will have none of its recipients.</summary>
    private async Task<(IReadOnlyList<string> Remaining, bool ReachedAll)?> SendAsync(
        MimeMessage message,
        PendingMail mail
    )
    {
        var onlyTo = mail.StillOwedTo;
        var recipients = route.RecipientsOf(mail.Check).Where(each => onlyTo?.Contains(each.Address) != false).ToList();
        if (recipients.Count == 0)
            return ([], true);

        using var deadline = new CancellationTokenSource(Limit);
        using var session = new SmtpSession(route);
        await session.OpenAsync(deadline.Token);
        IReadOnlyList<(MailboxAddress Recipient, SmtpResponse Answer)> refusals;
        try
        {
            refusals = await session.SubmitAsync(message, recipients, deadline.Token);
        }
        catch (SmtpCommandException error) when (error.ErrorCode == SmtpErrorCode.RecipientNotAccepted)
        {
            if (onlyTo is null)
            {
                say($"The mail could not be sent to {Addresses(recipients)}. {error.Message}");
                return null;
            }

            // The others have this one, and their later mail must not wait behind it.
            say($"The mail server still refuses {string.Join(", ", onlyTo)}.");
            return (IsTemporary(error.StatusCode) ? onlyTo : [], false);
        }

        // The server has the mail by now, so a rough goodbye must not cause it to be sent again.
        await session.DisconnectAsync(quit: true, deadline.Token).IgnoringFailure();
        say($"Mailed {Addresses(recipients.Except(refusals.Select(each => each.Recipient)))}: {message.Subject}");
        foreach (var (recipient, answer) in refusals)
            say($"The mail server refused {recipient.Address}: {(int)answer.StatusCode} {answer.Response}");
        var later = refusals.Where(each => IsTemporary(each.Answer.StatusCode)).Select(each => each.Recipient.Address);
        return ([.. later], refusals.Count == 0);
    }

    private static string Addresses(IEnumerable<MailboxAddress> all) =>
        string.Join(", ", all.Select(each => each.Address));

    // In SMTP, 4xx means "try later" and 5xx "never".
    private static bool IsTemporary(SmtpStatusCode refusal) => (int)refusal < 500;
}
