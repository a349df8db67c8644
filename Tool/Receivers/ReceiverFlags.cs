using System.CommandLine;
using System.CommandLine.Parsing;

namespace CastAcceptance.Tool;

/// <summary>The flags of <c>fakecast serve</c> that host receiver pages.</summary>
internal sealed class ReceiverFlags
{
    private readonly Option<Dictionary<string, Uri>> apps = new("--app")
    {
        Description = "Run your own receiver page when this app id is launched. Repeatable.",
        HelpName = "ID=URL",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = ParseApps,
    };

    private readonly Option<string?> record = new("--record")
    {
        Description = "Save each session of an --app, for fakecast replay.",
        HelpName = "FILE",
    };

    public ReceiverFlags(Command command)
    {
        record.Validators.Add(result =>
        {
            if (result.GetResult(apps) is null)
                result.AddError("--record saves the sessions of a receiver page. Name one with --app ID=URL.");
            else if (result.Tokens is [{ Value: var path }] && string.IsNullOrWhiteSpace(path))
                result.AddError("--record takes a file's name.");
        });
        command.Options.Add(apps);
        command.Options.Add(record);
    }

    public ReceiverOptions Read(ParseResult arguments) =>
        new(arguments.GetValue(apps) ?? []) { Record = arguments.GetValue(record) };

    private static Dictionary<string, Uri> ParseApps(ArgumentResult result)
    {
        var pages = new Dictionary<string, Uri>(StringComparer.OrdinalIgnoreCase);
        foreach (var parts in result.Tokens.Select(token => token.Value.Split('=', 2, StringSplitOptions.TrimEntries)))
        {
            if (parts is not [{ Length: > 0 } id, var url] || WebOrigin.Of(url) is null)
            {
                result.AddError(
                    "--app takes an app id and a full address, such as 1A27E4A1=http://localhost:3000/receiver.html."
                );
            }
            else if (!pages.TryAdd(id, new(url)))
            {
                result.AddError($"--app names \"{id}\" twice.");
            }
        }

        return pages;
    }
}

/// <param name="Apps">Each app id's page.</param>
internal sealed record ReceiverOptions(IReadOnlyDictionary<string, Uri> Apps)
{
    public string? Record { get; init; }

    /// <summary>Pages cannot be told of another.</summary>
    public int Port { get; init; } = IpcFrame.UsualPort;
}
