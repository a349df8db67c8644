using System.Web;

namespace CastAcceptance.Support;

/// <summary>A request other than GET, HEAD or OPTIONS, which may change something on its server.</summary>
/// <param name="Method">In capitals.</param>
/// <param name="Operation">What it asks for, where one address serves many purposes, as with GraphQL.</param>
internal sealed partial record Write(string Method, Uri Url, string? Operation = null)
{
    /// <summary>Stands for every GraphQL query, since none of them changes anything.</summary>
    public const string Query = "query";

    private const int LongestBody = 1 << 20;
    private static readonly string[] OperationFields =
    [
        "operationName",
        "action",
        "operation",
        "op",
        "command",
        "cmd",
        "method",
    ];

    /// <summary>Whether the browser gives the page no answer to it, so that playback cannot depend on it.</summary>
    public bool IsBeacon { get; init; }

    /// <summary>One for each operation of a batch, and otherwise just one.</summary>
    public static IReadOnlyList<Write> AllIn(string method, Uri url, string body)
    {
        var operations = body.Length > LongestBody ? [] : ObjectsIn(body).Select(OperationOf).Distinct().ToList();
        if (operations is [] or [null])
        {
            var fields = HttpUtility.ParseQueryString($"{url.Query}&{body[..Math.Min(body.Length, LongestBody)]}");
            operations = [NamedIn(field => fields[field])];
        }

        return [.. operations.Select(operation => new Write(method, url, operation))];
    }

    private static List<JsonObject> ObjectsIn(string body)
    {
        try
        {
            var json = JsonNode.Parse(body, documentOptions: new() { AllowDuplicateProperties = false });
            return [.. (json as JsonArray ?? (IEnumerable<JsonNode?>)[json]).OfType<JsonObject>()];
        }
        catch (JsonException)
        {
            return GraphQl().IsMatch(body) ? [new() { ["query"] = body }] : [];
        }
    }

    private static string? OperationOf(JsonObject request)
    {
        var document = Comment().Replace(request.Text("query") ?? "", "");
        if (!GraphQl().IsMatch(document))
        {
            return NamedIn(field => request.Text(field))
                ?? request.Object("extensions").Object("persistedQuery").Text("sha256Hash");
        }

        return Mutation().Match(document) is { Success: true } mutation
            ? $"mutation {mutation.Groups["name"].Value}"
            : Query;
    }

    private static string? NamedIn(Func<string, string?> field) =>
        OperationFields.Select(field).FirstOrDefault(value => value is not null && Name().IsMatch(value));

    [GeneratedRegex(@"^\s*(\{|(query|mutation|fragment)\b[^{]*\{)\s*[\w.]")]
    private static partial Regex GraphQl();

    // A mutation with no name goes by its first field.
    [GeneratedRegex(@"(^|\})[\s,]*mutation\b\s*(?:(?<name>\w+)|[^{]*\{\s*(?<name>\w+))")]
    private static partial Regex Mutation();

    [GeneratedRegex(@"(?m)^\s*#.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^[A-Za-z][\w.:/\-]{0,80}$")]
    private static partial Regex Name();
}
