namespace CastAcceptance.StepDefinitions;

/// <summary>The words that steps share, such as {device} and {time}.</summary>
/// <remarks>Reqnroll lets a pattern that has "(?" in it match any text.</remarks>
[Binding]
internal sealed class Parameters(CastScenario scenario)
{
    [StepArgumentTransformation("""(the Chromecast|"[^"]+")""", Name = "device")]
    public DeviceHandle Device(string words) =>
        words == "the Chromecast" ? scenario.Devices.Default : scenario.Devices.Named(words.Trim('"'));

    [StepArgumentTransformation("(the viewer|the second viewer)", Name = "viewer")]
    public CastViewer Viewer(string words) => words == "the viewer" ? scenario.Viewer : scenario.Viewers.Second;

    [StepArgumentTransformation("(the page|the first tab|the second tab|the second viewer's page)", Name = "page")]
    public PlayerPage Page(string words) =>
        words switch
        {
            "the page" => scenario.Viewer.Tabs.Newest,
            "the first tab" => scenario.Viewer.Tabs.All.ElementAtOrDefault(0),
            "the second tab" => scenario.Viewer.Tabs.All.ElementAtOrDefault(1),
            _ => scenario.Viewers.Second.Tabs.Newest,
        }
        ?? throw new WrongStepException(
            $"An earlier step must open {words}, such as: When the viewer opens the player"
        );

    [StepArgumentTransformation("(connecting|casting|playing|paused|buffering|muted)", Name = "state")]
    public static PageState State(string word) => new(OneOf<PageIndicator>(word));

    [StepArgumentTransformation("""(the [\w-]+ API|"[^"]+"|\w+ "[^"]+")""", Name = "api")]
    public static ApiWords ApiWords(string words) => new(words);

    [StepArgumentTransformation(
        """(every "[^"]+" message|the next "[^"]+" message|every message)""",
        Name = "messages"
    )]
    public static MessageFilter Messages(string words) =>
        new(words.Split('"').ElementAtOrDefault(1)) { Once = words.StartsWith("the next", StringComparison.Ordinal) };

    [StepArgumentTransformation(@"(\d+:\d+:\d\d|\d+:\d\d)", Name = "time")]
    public static Position Time(string words) => new(Timecode.Parse(words));

    [StepArgumentTransformation(@"(\d+\.?\d*) (millisecond|second|minute|hour)s?", Name = "duration")]
    public static TimeSpan Duration(string count, string unit) =>
        double.Parse(count, CultureInfo.InvariantCulture)
        * unit switch
        {
            "millisecond" => TimeSpan.FromMilliseconds(1),
            "second" => TimeSpan.FromSeconds(1),
            "minute" => TimeSpan.FromMinutes(1),
            _ => TimeSpan.FromHours(1),
        };

    [StepArgumentTransformation("""("[^"]+"(, "[^"]+"| and "[^"]+")*)""", Name = "names")]
    public static Names Names(string words, string _) => new([.. words.Split('"').Where((_, index) => index % 2 == 1)]);

    /// <summary>Reads a name such as "IDLE" or "all and shuffle", and lists the right ones if it is wrong.</summary>
    public static T OneOf<T>(string words)
        where T : struct, Enum
    {
        var name = words.Replace(" ", "");
        return Enum.GetNames<T>().Contains(name, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(name, ignoreCase: true)
            : throw new ArgumentException($"\"{words}\" is not one of: {string.Join(", ", Enum.GetNames<T>())}.");
    }
}

/// <summary>Gives {api} its pattern. Steps take an <see cref="Api"/>.</summary>
internal sealed record ApiWords(string Words);

internal sealed record PageState(PageIndicator Indicator);

internal sealed record Position(TimeSpan Value);

internal sealed record Names(IReadOnlyList<string> All);
