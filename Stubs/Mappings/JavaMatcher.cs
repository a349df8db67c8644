using System.Web;
using AnyOfTypes;
using WireMock.Admin.Mappings;
using WireMock.Matchers;
using WireMock.Models;

namespace CastAcceptance.Stubs;

/// <summary>
/// A condition of WireMock for Java, judged as Java judges it. WireMock.Net would decode a URL first and split its values
/// at commas, so conditions on the URL read it from a header, as it was sent.
/// </summary>
internal sealed class JavaMatcher : IStringMatcher
{
    public const string Kind = nameof(JavaMatcher);
    public const string TargetHeader = "X-Stubbed-Target";

    /// <summary>The part of the URL that a condition is about: "path", or "?" and the name of a parameter.</summary>
    private const string PartKey = "part";

    private static readonly string[] Comparisons = ["equalTo", "contains", "matches", "equalToJson"];
    private static readonly string[] Options = ["caseInsensitive", "ignoreExtraElements", "ignoreArrayOrder"];

    private readonly JsonNode condition;
    private readonly Func<string, bool> accepts;

    public JavaMatcher(MatcherModel model)
    {
        condition = JsonNode.Parse((string)model.Pattern!)!;
        var comparison = Comparisons.First(key => condition.Key(key) is not null);
        var (text, letters) = ($"{condition.Key(comparison)}", IsOn("caseInsensitive") ? Words.AnyCase : default);
        if (comparison == "equalToJson")
        {
            var wanted = JsonNode.Parse(text);
            accepts = given => ReadsAs(given, wanted);
            return;
        }

        var pattern = comparison switch
        {
            "equalTo" => $@"\A{Regex.Escape(text)}\z",
            "contains" => Regex.Escape(text),
            _ => $@"\A(?:{text})\z",
        };
        accepts = new Regex(pattern, letters | RegexOptions.Singleline, TimeSpan.FromSeconds(10)).IsMatch;
    }

    public string Name => Kind;

    public MatchBehaviour MatchBehaviour => MatchBehaviour.AcceptOnMatch;

    public MatchOperator MatchOperator => MatchOperator.Or;

    /// <summary>Whether it is about a parameter, which does not decide whether a URL is stubbed.</summary>
    public bool IsOnQuery => Part is ['?', ..];

    private string? Part => (string?)condition[PartKey];

    /// <summary>The matcher as a mapping of WireMock.Net names it.</summary>
    /// <param name="part">See <see cref="PartKey"/>.</param>
    public static JsonObject For(JsonNode? condition, string? part = null)
    {
        var comparison = Comparisons.Where(key => condition.Key(key) is not null).Take(1).ToList();
        JavaMapping.AllowOnly(condition as JsonObject, "", [.. comparison, .. Options]);
        var whole = comparison is []
            ? throw JavaMapping.Unsupported(condition?.ToJsonString() ?? "null")
            : condition!.DeepClone();
        whole[PartKey] = part;
        return new() { [nameof(Name)] = Kind, ["Pattern"] = whole.ToJsonString() };
    }

    public MatchResult IsMatch(string? input)
    {
        var url = (input ?? "").Split('?', 2);
        var values = Part switch
        {
            null => [input],
            ['?', .. var name] => HttpUtility.ParseQueryString(url.ElementAtOrDefault(1) ?? "").GetValues(name) ?? [],
            _ => new string?[] { url[0] },
        };
        return MatchResult.From(Kind, MatchBehaviour, values.OfType<string>().Any(accepts), null);
    }

    public AnyOf<string, StringPattern>[] GetPatterns() => [$"{condition.Key("equalTo")}"];

    public string GetCSharpCodeArguments() => throw new NotSupportedException();

    private bool IsOn(string option) => bool.TryParse(condition.Key(option)?.ToString(), out var isOn) && isOn;

    private bool ReadsAs(string text, JsonNode? wanted)
    {
        try
        {
            return IsLike(JsonNode.Parse(text), wanted);
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private bool IsLike(JsonNode? given, JsonNode? wanted) =>
        (given, wanted) switch
        {
            (JsonObject has, JsonObject needs) => Fits(has.Count, needs.Count)
                && needs.All(pair => has.TryGetPropertyValue(pair.Key, out var value) && IsLike(value, pair.Value)),
            (JsonArray has, JsonArray needs) => Fits(has.Count, needs.Count)
                && (IsOn("ignoreArrayOrder") ? PairsOff(has, needs) : has.Zip(needs, IsLike).All(isLike => isLike)),
            _ => JsonNode.DeepEquals(given, wanted),
        };

    private bool Fits(int given, int wanted) => given == wanted || (given > wanted && IsOn("ignoreExtraElements"));

    /// <summary>Whether each wanted item can have a given one of its own. One that is taken moves on if it can.</summary>
    private bool PairsOff(JsonArray given, JsonArray wanted)
    {
        var takenBy = new int?[given.Count];
        bool Place(int item, HashSet<int> tried)
        {
            for (var at = 0; at < given.Count; at++)
            {
                if (
                    IsLike(given[at], wanted[item])
                    && tried.Add(at)
                    && (takenBy[at] is not { } other || Place(other, tried))
                )
                {
                    takenBy[at] = item;
                    return true;
                }
            }

            return false;
        }

        return Enumerable.Range(0, wanted.Count).All(item => Place(item, []));
    }
}
