namespace CastAcceptance.Tool;

/// <summary>The flags of <c>fakecast serve</c> that host receiver pages.</summary>
internal sealed class ReceiverFlags
{
    private const string Example = "1A27E4A1=http://localhost:3000/receiver.html";

    private readonly Option<Dictionary<string, Uri>> apps;
    private readonly Option<string?> record;

    public ReceiverFlags(Command command)
    {
        apps = command.AddFlag<Dictionary<string, Uri>>(
            "--app ID=URL",
            "Run your own receiver page when this app id is launched. Repeatable."
        );
        apps.Arity = ArgumentArity.OneOrMore;
        apps.CustomParser = ParseApps;
        record = command.AddFlag<string?>("--record FILE", "Save each session of an --app, for fakecast replay.");
        record.Validators.Add(result =>
        {
            if (result.GetResult(apps) is null)
                result.AddError("--record saves the sessions of a receiver page. Name one with --app ID=URL.");
            else if (result.Tokens is [{ Value: var path }] && string.IsNullOrWhiteSpace(path))
                result.AddError("--record takes a file's name.");
        });
    }

    public ReceiverOptions Read(ParseResult arguments) =>
        new(arguments.GetValue(apps) ?? []) { Record = arguments.GetValue(record) };

    private static Dictionary<string, Uri> ParseApps(ArgumentResult result)
    {
        var pages = new Dictionary<string, Uri>(StringComparer.OrdinalIgnoreCase);
        foreach (var parts in result.Tokens.Select(token => token.Value.Split('=', 2, StringSplitOptions.TrimEntries)))
        {
            if (parts is not [{ Length: > 0 } id, var url] || WebOrigin.Of(url) is null)
                result.AddError($"--app takes an app id and a full address, such as {Example}.");
            else if (!pages.TryAdd(id, new(url)))
                result.AddError($"--app names \"{id}\" twice.");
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
