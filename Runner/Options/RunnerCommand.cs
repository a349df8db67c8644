using System.CommandLine;
using System.CommandLine.Help;
using CastAcceptance.Runner.Running;

namespace CastAcceptance.Runner.Options;

/// <summary>
/// The console runner's options. Each sets the variable of its setting, so that it also reaches the processes that a
/// run starts.
/// </summary>
internal static class RunnerCommand
{
    private const string Examples = """
        Examples:
          dotnet run -- --url https://your.site/watch
          dotnet run -- --tag "volume and not live" --results out

        The exit code is 0 if all passed, 1 if a scenario failed or none ran, and 2 if the run could not test.
        """;

    private static readonly (Option<string[]> Option, string Setting)[] Settings =
    [
        (Text("--url", "ADDRESS", "The page to test"), "Player__Url"),
        (Text("--receiver", "ADDRESS", "A Web Receiver page to test, in place of a sender's"), "Receiver__Url"),
        (Text("--profile", "NAME", "A profile file, or a preset's name"), "Player__Profile"),
        (
            Text(
                "--tag",
                "EXPRESSION",
                "Only scenarios with these tags. Join them with and, or, not, brackets or commas"
            ),
            "Run__Tag"
        ),
        (Text("--scenario", "WORDS", "Only scenarios whose title contains this"), "Run__Scenario"),
        (Text("--browser", "NAME", "Chromium, Chrome, Edge or Firefox"), "Browser__Name"),
        (Text("--grid", "ADDRESS", "Run the browsers on a Selenium Grid"), "Browser__Grid"),
        (Text("--workers", "NUMBER", "How many scenarios run at once"), "Run__Workers"),
        (Text("--results", "FOLDER", "Where the reports go"), "Run__Results"),
    ];

    private static readonly Option<bool> Headed = new("--headed") { Description = "Show the browser" };
    public static readonly Option<bool> Explore = new("--explore")
    {
        Description = "Search for orders of events that break the page",
    };

    /// <param name="arguments">The program's arguments.</param>
    /// <param name="more">Options that the caller reads itself.</param>
    /// <param name="run">Does what the options ask for.</param>
    public static async Task<int> RunAsync(
        IReadOnlyList<string> arguments,
        IEnumerable<Option> more,
        Func<ParseResult, Task<int>> run
    )
    {
        var console = new ConsoleProgress(Console.Out, total: 0);
        var command = new Command(
            RootCommand.ExecutableName.Replace(' ', '_'),
            "Runs the Cast scenarios in a real browser against a fake Chromecast."
        );
        Option[] options = [.. Settings.Select(each => each.Option), Headed, Explore, .. more, new HelpOption()];
        Array.ForEach(options, command.Options.Add);

        // A tag may begin with @, which would otherwise name a file of arguments.
        var given = command.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (given.Action is HelpAction)
        {
            await given.InvokeAsync();
            console.Write(Examples);
            return 0;
        }

        if (given.Errors is [var error, ..])
        {
            var names = options.Where(option => !option.Hidden).Select(option => option.Name);
            var stray = given.UnmatchedTokens is [var first, ..] ? first.Split('=')[0] : null;
            var problem = stray is null
                ? error.Message
                : $"There is no option {stray}. Did you mean {Spelling.Nearest(stray, names)}?";
            console.Write(new Secrets().Hide($"{problem} --help lists the options."));
            return 2;
        }

        Apply(given);
        return await run(given);
    }

    private static Option<string[]> Text(string name, string value, string description) =>
        new(name)
        {
            Description = description,
            HelpName = value,
            Arity = ArgumentArity.OneOrMore,
        };

    private static void Apply(ParseResult given)
    {
        foreach (var (option, setting) in Settings)
        {
            if (given.GetValue(option) is not [.., var last] values || string.IsNullOrWhiteSpace(last))
                continue;

            // A setting's path starts at the settings file, and an option's at the current folder.
            var isPath = setting == "Run__Results" || (setting == "Player__Profile" && File.Exists(last));
            Set(
                setting,
                isPath ? Path.GetFullPath(last)
                    : setting == "Run__Tag" ? string.Join(',', values)
                    : last
            );
        }

        if (given.GetValue(Headed))
            Set("Browser__Headless", "false");
    }

    private static void Set(string setting, string value) =>
        SettingKeys.Override($"CAST_{setting}", value, Environment.SetEnvironmentVariable);
}
