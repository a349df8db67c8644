using System.Security.Cryptography;

namespace CastAcceptance.Runner.Traces;

/// <summary>One file with the viewer and a trace. It may run its own script, and fetch nothing.</summary>
internal static class TraceHtml
{
    /// <summary>All that a page or a user wrote comes after this.</summary>
    public const string BeforeEvents = "<script type=\"application/json\" id=\"events\">";

    private static readonly Lazy<string> Viewer = new(() =>
    {
        static string Read(string name) => Embedded.Text(typeof(TraceHtml), name).ReplaceLineEndings("\n");
        var script = Read("trace.js");
        var sum = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        return $"""
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-{sum}'; style-src 'unsafe-inline'; img-src data:">
            <title>Trace · CastAcceptance</title>
            <style>{Read("screen.css")}{Read("events.css")}{Read("trace.css")}</style>
            <script>{script}</script>
            {Read("trace.html")}
            """;
    });

    public static string Render(TraceData data) =>
        $"""
            {Viewer.Value}
            <script type="application/json" id="pictures">{data.Pictures}</script>
            {BeforeEvents}{data.Events}</script>

            """;
}
