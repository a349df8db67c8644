namespace CastAcceptance.Assurance;

internal sealed record PostedCheck(string Name, NoticeKind Event, DateTimeOffset Since, IReadOnlyList<string> Causes);

/// <summary>News that the webhook has not yet taken. It gets its format only when it is sent, so that a corrected setting helps it.</summary>
internal sealed record Post(
    NoticeKind Event,
    string Subject,
    string Text,
    string Environment,
    DateTimeOffset Time,
    IReadOnlyList<PostedCheck> Checks
)
{
    // Slack splits a longer message, and in Teams each letter can take six of 28,000 bytes.
    private const int LongestText = 3200;
    private const int MostLines = 40;

    public string ToJson(WebhookFormat format) =>
        JsonSerializer.Serialize<object>(
            format switch
            {
                WebhookFormat.Slack => new
                {
                    text = $"`{ForSlack(Subject)}`\n```\n{ForSlack(Text)}\n```",
                    unfurl_links = false,
                    unfurl_media = false,
                },
                WebhookFormat.Teams => new
                {
                    type = "message",
                    attachments = new[]
                    {
                        new { contentType = "application/vnd.microsoft.card.adaptive", content = Card() },
                    },
                },
                _ => this,
            },
            JsonSerializerOptions.Web
        );

    /// <summary>A space of no width keeps these from beginning a mention, a link, a tag or a template.</summary>
    private static string Defused(string text) =>
        string.Concat(text.Select(letter => letter is '@' or '<' or ']' or '{' ? $"{letter}\u200B" : $"{letter}"));

    // As code, in which neither Slack nor Mattermost reads markup.
    private static string ForSlack(string text) =>
        Words.Cut(
            Defused(text).Replace('`', '\'').Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;"),
            LongestText
        );

    // A TextRun, unlike a TextBlock, is not Markdown.
    private static object Paragraph(string text, bool isBold) =>
        new
        {
            type = "RichTextBlock",
            spacing = "Small",
            inlines = new[]
            {
                new
                {
                    type = "TextRun",
                    text,
                    weight = isBold ? "Bolder" : "Default",
                },
            },
        };

    private Dictionary<string, object> Card()
    {
        var lines = Words.Cut(Defused(Text), LongestText).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return new()
        {
            ["$schema"] = "http://adaptivecards.io/schemas/adaptive-card.json",
            ["type"] = "AdaptiveCard",
            ["version"] = "1.2",
            ["body"] = lines
                .Take(MostLines)
                .Concat(lines.Length > MostLines ? ["…"] : [])
                .Select(line => Paragraph(line, isBold: false))
                .Prepend(Paragraph(Defused(Subject), isBold: true)),
        };
    }
}
