using System.Net;
using System.Text;

namespace CastAcceptance.Tests;

/// <summary>Answers a device's requests from memory.</summary>
internal sealed class MediaServer : HttpMessageHandler
{
    public const string Host = "https://media.test";

    private readonly Dictionary<string, Func<HttpRequestMessage, HttpResponseMessage>> routes = [];

    public bool IgnoresRanges { get; set; }

    public static byte[] Clip(string name) =>
        File.ReadAllBytes(Repository.PathTo($"Tests/FakeCast/Probing/Clips/{name}"));

    public void Serve(string path, string text, string? cors = "*") => Serve(path, Encoding.UTF8.GetBytes(text), cors);

    public void Serve(string path, byte[] bytes, string? cors = "*") => Route(path, request =>
        {
            var from = IgnoresRanges ? null : request.Headers.Range?.Ranges.Single().From;
            var response = new HttpResponseMessage(from is null ? HttpStatusCode.OK : HttpStatusCode.PartialContent)
            {
                Content = new ByteArrayContent(bytes[(int)(from ?? 0)..]),
            };
            if (cors is not null)
                response.Headers.Add("Access-Control-Allow-Origin", cors);
            return response;
        });

    public void Redirect(string path, string target) =>
        Route(path, _ =>
            new(HttpStatusCode.Found) { Headers = { Location = new Uri(target, UriKind.RelativeOrAbsolute) } }
        );

    public void Route(string path, Func<HttpRequestMessage, HttpResponseMessage> answer) => routes[path] = answer;

    protected override Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    ) =>
        Task.FromResult(
            routes.TryGetValue(request.RequestUri!.AbsolutePath, out var answer)
                ? answer(request)
                : new(HttpStatusCode.NotFound)
        );
}
