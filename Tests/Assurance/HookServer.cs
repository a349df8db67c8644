using Microsoft.AspNetCore.Http;

namespace CastAcceptance.Tests;

/// <summary>Stands for a webhook. It takes what Slack's or Teams's documents say that they take, and refuses the rest.</summary>
internal sealed class HookServer : IAsyncDisposable
{
    public const string Token = "T0kenOfTheWebhook123456";

    private readonly WebService service = new();
    private readonly ConcurrentQueue<JsonNode> posts = new();

    public HookServer(string format = "json") =>
        service.Answer = async context =>
        {
            var text = await new StreamReader(context.Request.Body).ReadToEndAsync();
            var body = JsonNode.Parse(text)!;
            var isValid =
                context.Request is { Method: "POST" }
                && context.Request.HasJsonContentType()
                && format switch
                {
                    "slack" => $"{body["text"]}".Length is > 0 and <= 4000,
                    "teams" => Encoding.UTF8.GetByteCount(text) < 28_000
                        && $"{body["type"]} {body["attachments"]?[0]?["contentType"]} {body["attachments"]?[0]?["content"]?["type"]}"
                            == "message application/vnd.microsoft.card.adaptive AdaptiveCard",
                    _ => true,
                };
            if ((isValid ? Refuse(context) : Results.Text("invalid_payload", statusCode: 400)) is { } refusal)
                return refusal;
            posts.Enqueue(body);
            return format == "teams" ? Results.StatusCode(202) : Results.Text("ok");
        };

    public string Url => $"{service.Url}/services/{Token}";

    public IReadOnlyList<JsonNode> Posts => [.. posts];

    public int Requests => service.Requests.Count;

    public Func<HttpContext, IResult?> Refuse { get; set; } = _ => null;

    public ValueTask DisposeAsync() => service.DisposeAsync();
}
