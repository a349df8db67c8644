using System.Text;
using MimeKit;
using MimeKit.Utils;

namespace CastAcceptance.Assurance;

/// <summary>Puts a mail together, all but its addresses.</summary>
internal static class AlertMail
{
    public static PendingMail Compose(MailText text, RunResults results)
    {
        var body = new BodyBuilder { TextBody = text.ToString() };
        body.HtmlBody = MailHtml.Render(text, png => Embed(body, png));
        if (text.Notice.Failures.Count > 0)
        {
            body.Attachments.Add(
                "report.html",
                Encoding.UTF8.GetBytes(HtmlReport.Render(results)),
                new("text", "html") { Charset = "utf-8" }
            );
        }

        using var message = new MimeMessage
        {
            Subject = text.Subject,
            Date = text.Date,
            Body = body.ToMessageBody(),
        };
        var thread = text.Notice.Incident.ThreadId;
        var isFirst = text.Notice.Kind is NoticeKind.Alert or NoticeKind.Test;
        message.MessageId = isFirst ? thread : NewId();
        if (!isFirst)
            message.References.Add(message.InReplyTo = thread);

        // RFC 3834: this keeps out-of-office replies away.
        message.Headers.Add("Auto-Submitted", "auto-generated");
        message.Prepare(EncodingConstraint.SevenBit);
        using var bytes = new MemoryStream();
        message.WriteTo(bytes);
        return new(bytes.ToArray());
    }

    /// <summary>The library's default would give away the machine's name.</summary>
    public static string NewId() => MimeUtils.GenerateMessageId("castacceptance.invalid");

    private static string Embed(BodyBuilder body, byte[] png) =>
        body
            .LinkedResources.Add($"screenshot-{body.LinkedResources.Count + 1}.png", png, new("image", "png"))
            .ContentId = NewId();
}
