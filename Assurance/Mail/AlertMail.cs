using MimeKit.Utils;

namespace CastAcceptance.Assurance;

/// <summary>Puts a mail together, all but its addresses.</summary>
internal static class AlertMail
{
    public static PendingMail Compose(NewsText text)
    {
        var body = new BodyBuilder { TextBody = text.ToString() };
        body.HtmlBody = MailHtml.Render(text, png => Embed(body, png));
        if (text.Kind < NoticeKind.Recovery)
        {
            var all = MergedResults.Of([.. text.Notices.Select(each => new CheckResult(each.Check, each.Results))]);
            var report = Encoding.UTF8.GetBytes(HtmlReport.RenderAlone(all));
            body.Attachments.Add("report.html", report, new("text", "html") { Charset = "utf-8" });
        }

        using var message = new MimeMessage
        {
            Subject = text.Subject,
            Date = text.Date,
            Body = body.ToMessageBody(),
        };
        var threads = text.Notices.ToLookup(each => each.Kind == NoticeKind.Alert, each => each.Incident.ThreadId);
        message.MessageId = threads[true].FirstOrDefault() ?? NewId();
        message.References.AddRange(threads[false].Distinct());
        if (!threads[true].Any() && message.References is [var first, ..])
            message.InReplyTo = first;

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
