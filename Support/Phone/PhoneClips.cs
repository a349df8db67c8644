using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace CastAcceptance.Support;

/// <summary>
/// The media that a phone casts, at an address that exists only inside a scenario's browser. So it reaches a receiver on
/// HTTPS or on a Grid.
/// </summary>
internal sealed class PhoneClips
{
    public const string Host = "phone.test";

    private static readonly ServiceProvider Services = new ServiceCollection().AddLogging().BuildServiceProvider();
    private int requests;

    public bool WereFetched => requests > 0;

    public static string UrlOf(string name) => $"https://{Host}/{Uri.EscapeDataString(name)}";

    /// <summary>Any other MP4 is the ten-minute film, unless its name begins with "missing". Null for another host.</summary>
    public async Task<HttpResponseMessage?> AnswerAsync(HttpRequestMessage request)
    {
        if (request.RequestUri!.Host != Host)
            return null;
        Interlocked.Increment(ref requests);
        var name = request.RequestUri.Segments[^1];
        var isFilm =
            name.EndsWith(".mp4", StringComparison.Ordinal) && !name.StartsWith("missing", StringComparison.Ordinal);
        var response =
            request.Method == HttpMethod.Options ? new(HttpStatusCode.NoContent)
            : (Read(name) ?? (isFilm ? Read("film.mp4") : null)) is { } bytes ? await ServeAsync(request, bytes, name)
            : new HttpResponseMessage(HttpStatusCode.NotFound);
        return LocalAnswer.Admit(request, response);
    }

    private static byte[]? Read(string name) => Embedded.Bytes(typeof(PhoneClips), $"clips/{name}");

    private static async Task<HttpResponseMessage> ServeAsync(HttpRequestMessage request, byte[] bytes, string name)
    {
        using var body = new MemoryStream();
        var context = new DefaultHttpContext { RequestServices = Services };
        (context.Request.Method, context.Request.Headers.Range) = (HttpMethods.Get, request.Headers.Range?.ToString());
        context.Response.Body = body;
        await Results.Bytes(bytes, MediaTypes.Of(name), enableRangeProcessing: true).ExecuteAsync(context);

        var response = new HttpResponseMessage((HttpStatusCode)context.Response.StatusCode)
        {
            Content = new ByteArrayContent(body.ToArray()),
        };
        foreach (var (header, value) in context.Response.Headers)
        {
            _ =
                response.Headers.TryAddWithoutValidation(header, $"{value}")
                || response.Content.Headers.TryAddWithoutValidation(header, $"{value}");
        }
        return response;
    }
}
