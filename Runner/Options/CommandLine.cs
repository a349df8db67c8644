using System.CommandLine;
using System.CommandLine.Help;

namespace CastAcceptance.Runner.Options;

/// <summary>The one reader of options. The scripts forward theirs, so -TestMail is as good as --test-mail.</summary>
internal static class CommandLine
{
    private const string Examples = """
        Examples:
          {0} --url https://your.site/watch
          {0} --tag "volume and not live" --results out
          {0} features/casting.feature

        The exit code is 0 if all passed, 1 if a scenario failed or none ran, and 2 if the run could not test.
        """;

    private static readonly (Option<string[]> Option, string Setting)[] Settings =
    [
        Text("--url", "ADDRESS", "Player:Url", "The page to test"),
        Text(
            "--receiver",
            "ADDRESS",
            "Receiver:Url",
            "Its Web Receiver page, or with no page a receiver to test alone"
        ),
        Text("--profile", "NAME", "Player:Profile", "A profile file, or a preset's name"),
        Text("--tag", "EXPRESSION", "Run:Tag", "Only scenarios with these tags, joined by and, or, not or commas"),
        Text(
            "--scenario",
            "WORDS",
            "Run:Scenario",
            "Only scenarios whose title contains this, or the one at FILE:LINE"
        ),
        Text("--browser", "NAME", "Browser:Name", "Chromium, Chrome, Edge or Firefox"),
        Text("--grid", "ADDRESS", "Browser:Grid", "Run the browsers on a Selenium Grid"),
        Text("--workers", "NUMBER", "Run:Workers", "How many scenarios run at once"),
        Text("--results", "FOLDER", "Run:Results", "Where the reports go"),
    ];

    private static readonly Option<string> Trace = new("--trace")
    {
        Description = "Keep a trace of every scenario. With off, keep none",
        HelpName = "all|failed|off",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string[]> Steps = new("--steps")
    {
        Description = "An assembly with steps of your own. Repeatable",
        HelpName = "FILE",
    };

    private static readonly Argument<string[]> Files = new("FILE or FOLDER")
    {
        Description = "Only the scenarios in these feature files",
    };

    private static readonly Option<bool> Headed = new("--headed") { Description = "Show the browser" };
    private static readonly Option<bool> Explore = new("--explore")
    {
        Description = "Search for orders of events that break the page",
    };

    /// <param name="verb">What came before the arguments, in a program that has other commands too.</param>
    /// <param name="more">Options that the caller reads itself.</param>
    public static async Task<int> RunAsync(
        IReadOnlyList<string> arguments,
        string? verb,
        IEnumerable<Option> more,
        Func<RunOptions, ParseResult, Task<int>> run
    )
    {
        var console = new ConsoleProgress(Console.Out);
        var command = new Command(
            verb ?? RootCommand.ExecutableName.Replace(' ', '_'),
            "Runs the Cast scenarios in a real browser against a fake Chromecast."
        )
        {
            Files,
        };
        Option[] options =
        [
            .. Settings.Select(each => each.Option),
            Steps,
            Trace,
            Headed,
            Explore,
            .. more,
            new HelpOption(),
        ];
        foreach (var option in options)
        {
            var spellings = arguments
                .Select(argument => argument.Split('=', ':')[0])
                .Where(word => word is ['-', ..] && Letters(word) == Letters(option.Name));
            spellings.Except([option.Name, .. option.Aliases]).ToList().ForEach(option.Aliases.Add);
            command.Options.Add(option);
        }

        // A tag may begin with @, which would otherwise name a file of arguments.
        var given = command.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (given.Action is HelpAction)
        {
            await given.InvokeAsync();
            console.Write(Examples.Replace("{0}", RerunCommand.ProgramWith(verb)));
            return 0;
        }

        // Whatever is no option would be taken for a file.
        var files = given.GetResult(Files)?.Tokens.Select(token => token.Value).ToList() ?? [];
        var problem =
            files.Find(word => word is ['-', ..]) is { } first ? Unknown(first.Split('=', '?')[0], options)
            : given.Errors is [var error, ..] ? error.Message
            : null;
        if (problem is not null)
        {
            console.Write(new Secrets().Hide(problem));
            return 2;
        }

        // A file may follow --trace, which needs no value.
        var trace = given.GetValue(Trace);
        if (trace is not null && !Enum.TryParse<TraceMode>(trace, ignoreCase: true, out _) && Path.Exists(trace))
            (files, trace) = ([trace, .. files], null);
        var read = new RunOptions([.. Read(given, trace)])
        {
            Explores = given.GetValue(Explore),
            Files = files,
            Steps = given.GetValue(Steps) ?? [],
            Verb = verb,
        };
        return await run(read, given);
    }

    public static string NameOf(string setting) => Array.Find(Settings, each => each.Setting == setting).Option.Name;

    /// <summary>The same options again, for another process.</summary>
    public static IEnumerable<string> ArgumentsOf(RunOptions options) =>
        [
            .. new[] { options.Verb }.OfType<string>(),
            .. options.Files,
            .. options.Steps.Select(file => $"{Steps.Name}={file}"),
            .. options.Given.Select(each =>
                each.Setting == "Browser:Headless" ? each.Name : $"{each.Name}={each.Value}"
            ),
        ];

    private static (Option<string[]>, string) Text(string name, string value, string setting, string description) =>
        (
            new(name)
            {
                Description = description,
                HelpName = value,
                Arity = ArgumentArity.OneOrMore,
            },
            setting
        );

    private static string Letters(string name) => name.Replace("-", "").ToUpperInvariant();

    private static string Unknown(string word, Option[] options)
    {
        var nearest = Spelling.Nearest(
            $"--{word.TrimStart('-')}",
            options.Where(option => !option.Hidden).Select(option => option.Name)
        );
        return word is ['-', not '-', ..]
            ? $"There is no parameter {word}. Did you mean -{CultureInfo.InvariantCulture.TextInfo.ToTitleCase(nearest).Replace("-", "")}? -Help lists them."
            : $"There is no option {word}. Did you mean {nearest}? --help lists the options.";
    }

    private static IEnumerable<GivenOption> Read(ParseResult given, string? trace)
    {
        string NameOf(Option option) => given.GetResult(option)!.IdentifierToken!.Value;
        foreach (var (option, setting) in Settings)
        {
            // CI servers pass an unset parameter as an empty value.
            if (given.GetValue(option) is not [.., var last] values || string.IsNullOrWhiteSpace(last))
                continue;

            // A setting's path starts at the settings file, and an option's at the current folder.
            if (setting == "Run:Results" || (setting == "Player:Profile" && File.Exists(last)))
                last = Path.GetFullPath(last);
            yield return new(NameOf(option), setting, setting == "Run:Tag" ? string.Join(',', values) : last);
        }

        if (given.GetResult(Trace) is not null)
            yield return new(NameOf(Trace), "Run:Trace", trace ?? "all");
        if (given.GetValue(Headed))
            yield return new(NameOf(Headed), "Browser:Headless", "false");
    }
}
