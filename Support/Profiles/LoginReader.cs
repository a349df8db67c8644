namespace CastAcceptance.Support;

/// <summary>Reads the parts of a profile that get a viewer past a login. Their values are secrets.</summary>
internal sealed class LoginReader(ProfileVariables variables)
{
    private const int MostSteps = 20;

    public Login Form(ProfileValue login)
    {
        var steps = login["steps"].Items();
        return steps.Count is 0 or > MostSteps
            ? throw login["steps"].Problem($"needs from 1 to {MostSteps} steps.")
            : new(login["url"].Json is null ? null : Address(login["url"]), [.. steps.Select(Step)]);
    }

    /// <summary>A value that is not text is stored as its JSON, as a page would store it.</summary>
    public string Item(ProfileValue value)
    {
        var text = value.IsText ? variables.Expand(value) : value.Json!.ToJsonString();
        variables.Secrets.AddStored(value.Path.Split('.', 2)[^1], text, isGiven: true);
        return text;
    }

    /// <summary>Reads a file that Playwright's storageState() wrote.</summary>
    public SiteData StorageState(ProfileValue key)
    {
        var (folder, name) = (Path.GetDirectoryName(key.File)!, variables.Expand(key, isSecret: false));
        var file = UserFile.Find(folder, name)
            ?? throw key.Problem($"names {Path.GetFullPath(name, folder)}, which does not exist.");
        var state = new ProfileValue(
            file,
            "",
            UserFile.Require("The profile cannot be read. ", () => UserJson.Read(file))
        );
        if (state.Json is not JsonObject || (state["cookies"].Json ?? state["origins"].Json) is null)
            throw key.Problem($"names {file}, which has neither \"cookies\" nor \"origins\".");

        var items =
            from site in state["origins"].Items()
            from item in site["localStorage"].Items()
            select new StoredItem(Origin(site["origin"]), "localStorage", item["name"].Text(), Exact(item["value"]));
        var data = new SiteData([.. state["cookies"].Items().Select(Cookie)], [.. items]) { File = file };
        data.AddSecretsTo(variables.Secrets);
        return data is { Items: [], Expiry: { } expiry } && data.Cookies.All(cookie => cookie.HasExpired)
            ? throw new SetupException(expiry)
            : data;
    }

    private static StoredCookie Cookie(ProfileValue cookie) =>
        new(cookie["name"].Text(), Exact(cookie["value"]), cookie["domain"].FilledText())
        {
            Path = cookie["path"].Json is null ? "/" : cookie["path"].FilledText(),
            IsSecure = cookie["secure"].Json is not null && cookie["secure"].Flag(),
            IsHttpOnly = cookie["httpOnly"].Json is not null && cookie["httpOnly"].Flag(),
            SameSite = cookie["sameSite"].Json?.ToString().Trim(),
            Expires =
                double.TryParse(cookie["expires"].Json?.ToString(), CultureInfo.InvariantCulture, out var seconds)
                && seconds is > 0 and < uint.MaxValue
                    ? DateTimeOffset.UnixEpoch.AddSeconds(seconds)
                    : null,
        };

    private static string Exact(ProfileValue value) => value.IsText ? value.Json!.ToString() : value.Text();

    private static string Origin(ProfileValue value) =>
        Uri.TryCreate(value.Text(), UriKind.Absolute, out var url)
            ? url.AbsoluteUri
            : throw value.Problem("must be an address such as https://your.site.");

    private string Address(ProfileValue value) =>
        variables.Expand(value) is var text
        && Uri.TryCreate(new Uri("https://player.test/"), text, out var url)
        && url.Scheme is "http" or "https"
            ? text
            : throw value.Problem("must be a path, or an address that starts with http:// or https://.");

    private LoginStep Step(ProfileValue step)
    {
        switch (step["fill"].Json, step["with"].Json, step["click"].Json)
        {
            case (null, null, not null):
                return new(step["click"].FilledText(), null);
            case (not null, not null, null):
                var text = step["with"].IsText ? variables.Expand(step["with"]) : step["with"].Json!.ToString();
                variables.Secrets.Add(text);
                return new(step["fill"].FilledText(), text);
            default:
                throw step.Problem("must have either \"fill\" and \"with\", or \"click\".");
        }
    }
}
