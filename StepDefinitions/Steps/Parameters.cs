using System.Globalization;
using CastAcceptance.Stubs;

namespace CastAcceptance.StepDefinitions;

/// <summary>The words that steps share, such as {device} and {time}.</summary>
[Binding]
internal sealed class Parameters(CastScenario scenario)
{
    [StepArgumentTransformation("""(the Chromecast|"[^"]+")""", Name = "device")]
    public DeviceWatch Device(string words) => new(scenario, words == "the Chromecast" ? scenario.Devices.Default : scenario.Devices.Named(words.Trim('"')));

    [StepArgumentTransformation("(the viewer|the second viewer)", Name = "viewer")]
    public Viewer Viewer(string words) => scenario.Viewer(words["the ".Length..]);

    [StepArgumentTransformation("(the page|the first tab|the second tab|the second viewer's page)", Name = "page")]
    public PlayerPage Page(string words) => words switch
    {
        "the page" => scenario.Viewer().Current,
        "the first tab" => scenario.Viewer().Pages.ElementAtOrDefault(0),
        "the second tab" => scenario.Viewer().Pages.ElementAtOrDefault(1),
        _ => scenario.Viewer("second viewer").Current,
    } ?? throw new InvalidOperationException($"An earlier step must open {words}, such as: When the viewer opens the player");

    [StepArgumentTransformation("(connecting|casting|playing|paused|buffering|muted)", Name = "state")]
    public static PageState State(string word) => new(OneOf<Sign>(word));

    [StepArgumentTransformation("""(the content API|the status API|(?:(?:GET|POST|PUT|PATCH|DELETE) )?"[^"]+")""", Name = "api")]
    public Api Api(string words) => new(words, words.Split('"') switch
    {
        ["the content API"] => scenario.Stubs.For(LanternApis.Content),
        ["the status API"] => scenario.Stubs.For(LanternApis.Status),
        var parts => scenario.Stubs.For(parts[1], parts[0].Length > 0 ? parts[0].Trim() : null),
    });

    [StepArgumentTransformation("""(every "[^"]+" message|the next "[^"]+" message|every message)""", Name = "messages")]
    public static MessageFilter Messages(string words) =>
        new(words.Split('"').ElementAtOrDefault(1)) { Once = words.StartsWith("the next", StringComparison.Ordinal) };

    [StepArgumentTransformation(@"((?:\d+:)?\d+:\d\d)", Name = "time")]
    public static Position Time(string words) => new(TimeSpan.FromSeconds(words.Split(':').Aggregate(0.0, (sum, part) => (sum * 60) + Number(part))));

    [StepArgumentTransformation(@"(\d+(?:\.\d+)? (?:millisecond|second|minute|hour)s?)", Name = "duration")]
    public static TimeSpan Duration(string words) => Number(words.Split(' ')[0]) * words.Split(' ')[1].TrimEnd('s') switch
    {
        "millisecond" => TimeSpan.FromMilliseconds(1),
        "second" => TimeSpan.FromSeconds(1),
        "minute" => TimeSpan.FromMinutes(1),
        _ => TimeSpan.FromHours(1),
    };

    [StepArgumentTransformation("""("[^"]+"(?:(?:, | and )"[^"]+")*)""", Name = "names")]
    public static Names Names(string words) => new([.. words.Split('"').Where((_, index) => index % 2 == 1)]);

    /// <summary>Reads a name such as "IDLE" or "all and shuffle", and lists the right ones if it is wrong.</summary>
    public static T OneOf<T>(string words)
        where T : struct, Enum
    {
        var name = words.Replace(" ", "", StringComparison.Ordinal);
        return Enum.GetNames<T>().Contains(name, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(name, ignoreCase: true)
            : throw new ArgumentException($"\"{words}\" is not one of: {string.Join(", ", Enum.GetNames<T>())}.");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}

internal sealed record Api(string Name, StubbedUrl Url);

internal sealed record PageState(Sign Sign);

internal sealed record Position(TimeSpan Value);

internal sealed record Names(IReadOnlyList<string> All);
