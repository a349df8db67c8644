namespace CastAcceptance.Runner.Options;

/// <summary>Words the command that runs one scenario again, in the way that this run was started.</summary>
internal sealed partial class RerunCommand(RunOptions options, IReadOnlyDictionary<string, string?> variables)
{
    /// <summary>The scripts and the npm launcher put their own name here.</summary>
    public const string Variable = "CASTACCEPTANCE_COMMAND";

    // What chooses the subject. A CI job gives these as variables, which whoever reads its report does not have.
    private static readonly string[] Carried =
    [
        "Player:Url",
        "Receiver:Url",
        "Player:Profile",
        "Run:Tag",
        "Browser:Name",
    ];

    public static string ProgramWith(string? verb) => verb is null ? "dotnet run --" : $"fakecast {verb}";

    /// <param name="place">The scenario's file and line.</param>
    public string ForProgram(string place)
    {
        var launcher = variables.GetValueOrDefault(Variable);
        var isScript = launcher is not null && options.Verb is null;
        var words = Settings()
            .Append((Setting: "Run:Scenario", Value: place))
            .Select(each => (Name: CommandLine.NameOf(each.Setting), each.Value))
            .Concat(options.Steps.Select(file => (Name: "--steps", Value: file)))
            .Select(each =>
                $"{(isScript ? $"-{char.ToUpperInvariant(each.Name[2])}{each.Name[3..]}" : each.Name)} {Quoted(each.Value)}"
            );
        return string.Join(' ', [launcher ?? ProgramWith(options.Verb), .. options.Files.Select(Quoted), .. words]);
    }

    /// <param name="test">The class and the method that Reqnroll has generated.</param>
    /// <param name="hasExamples">Whether their values follow the method's name.</param>
    public string ForDotnetTest(string test, bool hasExamples)
    {
        var given = Settings().Select(each => $"-e {Quoted($"{VariableOf(each.Setting)}={each.Value}")}");
        var filter = hasExamples ? $"FullyQualifiedName~{test}\\(" : $"FullyQualifiedName={test}";
        return string.Join(' ', ["dotnet test --filter", Quoted(filter), .. given]);
    }

    // For PowerShell on Windows, and a POSIX shell elsewhere. Neither reads anything between single quotes.
    private static string Quoted(string word) =>
        Plain().IsMatch(word) ? word
        : OperatingSystem.IsWindows() ? $"'{Regex.Replace(word, "['\u2018-\u201b]", "$0$0")}'"
        : $"'{word.Replace("'", @"'\''")}'";

    private static string VariableOf(string setting) => $"CAST_{setting.Replace(":", "__")}";

    [GeneratedRegex(@"^[\w./:=][\w./:=-]*\z")]
    private static partial Regex Plain();

    private IEnumerable<(string Setting, string Value)> Settings() =>
        from setting in Carried
        let value = options.Given.FirstOrDefault(each => each.Setting == setting)?.Value
            ?? variables
                .FirstOrDefault(each => each.Key.Equals(VariableOf(setting), StringComparison.OrdinalIgnoreCase))
                .Value
        where !string.IsNullOrWhiteSpace(value)
        select (setting, value.Trim());
}
