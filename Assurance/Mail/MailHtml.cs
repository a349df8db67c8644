namespace CastAcceptance.Assurance;

/// <summary>The HTML body. Mail programs drop style sheets, so each element carries its own style.</summary>
internal static class MailHtml
{
    /// <summary>Renders the mail. <paramref name="embed"/> attaches a screenshot and returns its content id.</summary>
    public static string Render(NewsText text, Func<byte[], string> embed) =>
        Html.Of(
                $"""
                <!doctype html>
                <html lang="en">
                <head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>{text.Subject}</title></head>
                <body style="margin:0;padding:16px;background:#f3f4f6;color:#1f2933;font:15px/1.5 system-ui,'Segoe UI',Arial,sans-serif">
                  <div style="max-width:680px;margin:0 auto;background:#ffffff;border:1px solid #d9dde3">
                    <div style="padding:18px 24px;background:{Colour(text)};color:#ffffff">
                      <div style="font-size:13px">{text.EnvironmentName}</div>
                      <h1 style="margin:0;font-size:22px;overflow-wrap:anywhere">{text.Heading}</h1>
                      <div>{text.Lead}</div>
                    </div>
                    {text.Sections.Select(section => Section(section, embed))}
                  </div>
                </body>
                </html>
                """
            )
            .ToString();

    private static string Colour(NewsText text) =>
        text switch
        {
            { Kind: NoticeKind.Recovery } => "#1b7a43",
            { Kind: NoticeKind.Test } => "#2456a6",
            { IsOwnTrouble: true } => "#8a5300",
            _ => "#b3261e",
        };

    private static Html Section(NewsSection section, Func<byte[], string> embed) =>
        Html.Of(
            $"""
            <div style="padding:16px 24px;border-top:1px solid #d9dde3">
              {(
                section.Title is null
                    ? default
                    : Html.Of($"<h2 style='margin:0 0 8px;font-size:17px;overflow-wrap:anywhere'>{section.Title}</h2>")
            )}
              <table role="presentation" style="border-collapse:collapse;font-size:14px">{section.Rows.Select(row =>
                Row(row.Label, row.Value)
            )}</table>
              {(section.Evidence is null ? default : Evidence(section.Evidence))}
              {(section.Screenshot is null ? default : Image(embed(section.Screenshot)))}
            </div>
            """
        );

    private static Html Evidence(string evidence) =>
        Html.Of(
            $"<pre style='margin:12px 0 0;padding:12px;background:#f6f7f9;font:13px/1.45 Consolas,Menlo,monospace;white-space:pre-wrap;overflow-wrap:anywhere'>{evidence}</pre>"
        );

    private static Html Image(string contentId) =>
        Html.Of(
            $"<img src='cid:{contentId}' alt='The page when it failed' width='630' style='display:block;margin-top:12px;max-width:100%;height:auto'>"
        );

    private static Html Row(string label, string value)
    {
        var isLink = label is "URL" or "CI run" && WebOrigin.AddressIn(value) is not null;
        return Html.Of(
            $"""
            <tr>
              <td style="padding:2px 16px 2px 0;color:#59636e;vertical-align:top;white-space:nowrap">{label}</td>
              <td style="padding:2px 0;overflow-wrap:anywhere">{(
                isLink ? Html.Of($"<a href=\"{value}\">{value}</a>") : Html.Of($"{value}")
            )}</td>
            </tr>
            """
        );
    }
}
