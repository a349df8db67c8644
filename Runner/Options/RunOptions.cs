namespace CastAcceptance.Runner.Options;

/// <summary>An option that stands for a setting.</summary>
internal sealed record GivenOption(string Name, string Setting, string Value);

/// <summary>What the command asked for. Under `dotnet test` there is nothing.</summary>
internal sealed partial record RunOptions(IReadOnlyList<GivenOption> Given)
{
    public bool Explores { get; init; }

    /// <summary>The feature files and folders that were named. If there are any, no other scenario runs.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>Assemblies of a team's own steps.</summary>
    public IReadOnlyList<string> Steps { get; init; } = [];

    /// <summary>The word before the options, in a program that has other commands too.</summary>
    public string? Verb { get; init; }

    public SettingsLoader Settings =>
        SettingsLoader.OfThisProcess(isInstalled: Verb is not null) with
        {
            Options = Given.ToDictionary(option => option.Setting, option => (string?)option.Value),
        };

    /// <summary>Our messages name a setting by its key, and a parameter as the scripts spell it. The user may have typed another name.</summary>
    public string Respell(string message)
    {
        var meant = Given.FirstOrDefault(each => message.StartsWith($"{each.Setting} ", StringComparison.Ordinal));
        if (meant is not null)
            message = meant.Name + message[meant.Setting.Length..];
        return Verb is not null || Given is [{ Name: ['-', '-', ..] }, ..]
            ? Parameter().Replace(message, name => $"-{name.Value.ToLowerInvariant()}")
            : message;
    }

    [GeneratedRegex(@"(?<= )-(Url|Receiver|Profile|Results)\b")]
    private static partial Regex Parameter();
}
