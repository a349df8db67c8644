namespace CastAcceptance.Support;

/// <summary>Reads one profile's JSON over the profile that it extends. A null takes an inherited entry away.</summary>
internal sealed partial class ProfileReader(ProfileValue root, ProfileVariables variables)
{
    public static readonly IReadOnlyList<string> Keys =
    [
        "$schema",
        "version",
        "url",
        "extends",
        "controls",
        "shows",
        "clickFirst",
        "anotherScript",
        "cookies",
        "headers",
        "localStorage",
        "sessionStorage",
        "storageState",
        "login",
        "allowedWrites",
        "knownFailures",
        "acceptedWarnings",
        "traits",
        "ownProtocol",
    ];

    public static readonly IReadOnlyList<string> InnerKeys =
    [
        .. Enum.GetValues<PlayerControl>().Select(PlayerProfile.KeyOf),
        .. Enum.GetValues<PageIndicator>().Select(PlayerProfile.KeyOf),
    ];

    public PlayerProfile ReadOver(Func<string, PlayerProfile> resolve)
    {
        if (root.Json is not JsonObject)
            throw root.Problem("must be an object, such as { \"controls\": { \"cast\": \"#cast\" } }.");
        if (
            root["version"].Json is { } version
            && !(
                double.TryParse(version.ToString(), CultureInfo.InvariantCulture, out var number)
                && number == PlayerProfile.FormatVersion
            )
        )
        {
            throw root["version"]
                .Problem(
                    $"is {version.ToJsonString()}, but this CastAcceptance reads only version "
                        + $"{PlayerProfile.FormatVersion}."
                );
        }

        root.AllowOnly(Keys, InnerKeys);
        var parent = root["extends"].Json is null ? new() : resolve(root["extends"].FilledText());
        var (controls, shows) = (Section<PlayerControl>("controls"), Section<PageIndicator>("shows"));
        root["traits"].AllowOnly(Baseline.Names, []);
        var logins = new LoginReader(variables);
        var profile = parent with
        {
            Url = root["url"].Json is null ? parent.Url : Url(root["url"]),
            Controls = Merge(parent.Controls, controls, value =>
                value.Texts() is { Count: > 0 } path ? path : throw value.Problem("is an empty list.")
            ),
            Shows = Merge(parent.Shows, shows, value => value.FilledText()),
            Guessed = parent
                .Guessed.Except(controls.Select(each => PlayerProfile.KeyOf(each.Key)))
                .Except(shows.Select(each => PlayerProfile.KeyOf(each.Key))),
            ClickFirst = root["clickFirst"].Json is null ? parent.ClickFirst : root["clickFirst"].Texts(),
            AnotherScript = root["anotherScript"].Json is null
                ? parent.AnotherScript
                : root["anotherScript"].FilledText(),
            Cookies = Merge(parent.Cookies, Named("cookies"), Cookie),
            Headers = Merge(parent.Headers, Named("headers"), Header),
            LocalStorage = Merge(parent.LocalStorage, root["localStorage"].Members(), logins.Item),
            SessionStorage = Merge(parent.SessionStorage, root["sessionStorage"].Members(), logins.Item),
            Stored = root["storageState"].Json is null ? parent.Stored : logins.StorageState(root["storageState"]),
            Login = root["login"].Json is null ? parent.Login : logins.Form(root["login"]),
            AllowedWrites = root["allowedWrites"].Json is null
                ? parent.AllowedWrites
                : [.. parent.AllowedWrites.Union(Writes(root["allowedWrites"]))],
            KnownFailures = root["knownFailures"] is { IsList: true } titles
                ? parent.KnownFailures.SetItems(
                    titles.Texts().Select(title => KeyValuePair.Create(title, new KnownFailure("")))
                )
                : Merge(parent.KnownFailures, root["knownFailures"].Members(), KnownFailure.Read),
            AcceptedWarnings = Merge(parent.AcceptedWarnings, root["acceptedWarnings"].Members(), Reason),
            Traits = Merge(
                parent.Traits,
                root["traits"]
                    .Members()
                    .Select(member => (Enum.Parse<Ability>(member.Key, ignoreCase: true), member.Value)),
                value => value.Flag()
            ),
            OwnProtocol = root["ownProtocol"].Json is null ? parent.OwnProtocol : Protocol(root["ownProtocol"]),
        };

        // Without a Cast button the gaps are filled by discovery, so only a null says that a control is not there.
        bool IsLeftOut(PlayerControl control) =>
            !profile.Controls.ContainsKey(control)
            && (profile.Controls.ContainsKey(PlayerControl.Cast) || controls.Exists(each => each.Key == control));
        if (Baseline.Contradiction(profile, IsLeftOut) is { } contradiction)
            throw root.Problem(contradiction);
        if (profile.AcceptedWarnings.Keys.FirstOrDefault(profile.KnownFailures.ContainsKey) is { } both)
            throw root.Problem($"contradicts itself: both knownFailures and acceptedWarnings list \"{both}\".");
        return profile;
    }

    private static IEnumerable<WriteRule> Writes(ProfileValue lines) =>
        lines
            .Texts()
            .Select(line =>
                WriteRule.Parse(line)
                ?? throw lines.Problem(
                    $"has \"{line}\", which is not a method and an address, such as \"POST /api/playback\"."
                )
            );

    private static string Reason(ProfileValue value) =>
        value.Text() is { Length: > 0 } reason ? reason : throw value.Problem("needs a reason, such as \"By design\".");

    private static string? Protocol(ProfileValue value) =>
        value.Json!.ToString().Trim() switch
        {
            "true" => CastNamespaces.Prefix,
            "false" => null,
            CastNamespaces.Media => throw value.Problem(
                "names the standard media channel, which is no protocol of its own."
            ),
            var name when name.StartsWith(CastNamespaces.Prefix, StringComparison.Ordinal) => name,
            _ => throw value.Problem("must be true, false or a namespace such as \"urn:x-cast:com.example.player\"."),
        };

    private static ImmutableDictionary<TKey, TValue> Merge<TKey, TValue>(
        ImmutableDictionary<TKey, TValue> inherited,
        IEnumerable<(TKey Key, ProfileValue Value)> own,
        Func<ProfileValue, TValue> read
    )
        where TKey : notnull =>
        own.Aggregate(inherited, (all, each) =>
            each.Value.Json is null ? all.Remove(each.Key) : all.SetItem(each.Key, read(each.Value))
        );

    private List<(TKey Key, ProfileValue Value)> Section<TKey>(string name)
        where TKey : struct, Enum
    {
        root[name].AllowOnly([.. Enum.GetValues<TKey>().Select(key => PlayerProfile.Spelled(key))], InnerKeys);
        return
        [
            .. root[name].Members().Select(member => (Enum.Parse<TKey>(member.Key, ignoreCase: true), member.Value)),
        ];
    }

    private IEnumerable<(string Key, ProfileValue Value)> Named(string section) =>
        root[section]
            .Members()
            .Select(member =>
                HttpToken().IsMatch(member.Key)
                    ? member
                    : throw member.Value.Problem("has a name that HTTP does not allow.")
            );

    private string Url(ProfileValue value) =>
        variables.Expand(value) is var url && WebOrigin.AddressIn(url) is not null
            ? url
            : throw value.Problem("must be an address that starts with http:// or https://.");

    private string Cookie(ProfileValue value)
    {
        var text = OneLine(value);
        if (text.Contains(';'))
            throw value.Problem("holds a semicolon. Give each cookie an entry of its own.");

        variables.Secrets.AddStored(value.Path.Split('.', 2)[^1], text, isGiven: true);
        return text;
    }

    private string Header(ProfileValue value)
    {
        var text = OneLine(value);
        variables.Secrets.AddHeader(value.Path.Split('.', 2)[^1], text);
        variables.Secrets.Add(SecretRules.IsRandom(text) ? text : null);
        return text;
    }

    private string OneLine(ProfileValue value) =>
        variables.Expand(value) is var text && !text.Any(char.IsControl)
            ? text
            : throw value.Problem("holds a line break or another control character.");

    [GeneratedRegex(@"^[A-Za-z0-9!#$%&'*+.^_`|~-]+$")]
    private static partial Regex HttpToken();
}
