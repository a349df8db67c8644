using CastAcceptance.Runner.Traces;

namespace CastAcceptance.Tests;

/// <summary>The data in a trace.</summary>
internal sealed record TraceFile(JsonNode Result, IReadOnlyList<JsonNode> Events)
{
    public static TraceFile Read(string path)
    {
        var json = File.ReadAllText(path).Split(TraceHtml.BeforeEvents)[1].Split("</script>")[0];
        var all = JsonNode.Parse(json)!.AsArray().OfType<JsonNode>().ToList();
        return new(all[0], all[1..]);
    }

    public IEnumerable<string> Texts => Events.Select(each => $"{each["text"]}");
}
