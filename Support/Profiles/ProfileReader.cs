namespace CastAcceptance.Support;

/// <summary>Reads one profile's JSON over the profile that it extends. A null takes an inherited entry away.</summary>
internal sealed partial class ProfileReader(ProfileValue root, ProfileVariables variables)
{
    public static readonly IReadOnlyList<string> InnerKeys =
    [
        .. Enum.GetValues<PlayerControl>().Select(PlayerProfile.KeyOf),
        .. Enum.GetValues<PageIndicator>().Select(PlayerProfile.KeyOf),
    ];

    private static readonly JsonNode Schema = JsonNode.Parse(
        Embedded.Text(typeof(ProfileReader), ProfileWriter.SchemaName)
    )!;

    public PlayerProfile ReadOver(Func<string, PlayerProfile> resolve)
    {
        if (root.Json is not JsonObject)
            throw root.Problem("must be an object, such as { \"controls\": { \"cast\": \"#cast\" } }.");
        const int Known = PlayerProfile.FormatVersion;
        var version = root["version"].Json ?? Known;
        if (!double.TryParse($"{version}", CultureInfo.InvariantCulture, out var number) || number != Known)
        {
            throw root["version"]
                .Problem($"is {version.ToJsonString()}, but this CastAcceptance reads only version {Known}.");
        }

        root.CheckKeys(Schema, Schema, InnerKeys);
        var parent = root["extends"].Json is null ? new() : resolve(root["extends"].FilledText());
        var (controls, shows) = (Section<PlayerControl>("controls"), Section<PageIndicator>("shows"));
        var (logins, writes) = (new LoginReader(variables), root["allowedWrites"]);
        var profile = parent with
        {
            Url = Over(parent.Url, "url", Url, none: null),
            Controls = Merge(parent.Controls, controls, value =>
                value.Texts() is { Count: > 0 } path ? path : throw value.Problem("is an empty list.")
            ),
            Shows = Merge(parent.Shows, shows, value => value.FilledText()),
            Guessed = parent
                .Guessed.Except(controls.Select(each => PlayerProfile.KeyOf(each.Key)))
                .Except(shows.Select(each => PlayerProfile.KeyOf(each.Key))),
            ClickFirst = Over(parent.ClickFirst, "clickFirst", value => value.Texts(), none: []),
            AnotherScript = Over(parent.AnotherScript, "anotherScript", value => value.FilledText(), none: null),
            Cookies = Merge(parent.Cookies, Named("cookies"), Cookie),
            Headers = Merge(parent.Headers, Named("headers"), Header),
            LocalStorage = Merge(parent.LocalStorage, root["localStorage"].Members(), logins.Item),
            SessionStorage = Merge(parent.SessionStorage, root["sessionStorage"].Members(), logins.Item),
            Stored = Over(parent.Stored, "storageState", logins.StorageState, SiteData.None),
            Login = Over(parent.Login, "login", logins.Form, none: null),
            AllowedWrites = [.. parent.AllowedWrites.Union(writes.Texts().Select(line => Rule(writes, line)))],
            KnownFailures = root["knownFailures"] is { IsList: true } titles
                ? parent.KnownFailures.SetItems(
                    titles.Texts().Select(title => KeyValuePair.Create(title, new KnownFailure("")))
                )
                : Merge(parent.KnownFailures, root["knownFailures"].Members(), KnownFailure.Read),
            AcceptedWarnings = Merge(parent.AcceptedWarnings, root["acceptedWarnings"].Members(), Reason),
            Traits = Merge(parent.Traits, Section<Ability>("traits"), value => value.Flag()),
            OwnProtocol = Over(parent.OwnProtocol, "ownProtocol", Protocol, none: null),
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

    private static WriteRule Rule(ProfileValue lines, string line) =>
        WriteRule.Parse(line)
        ?? throw lines.Problem(
            $"has \"{line}\", which is not a method and an address, such as \"POST /api/playback\"."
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

    private T Over<T>(T inherited, string key, Func<ProfileValue, T> read, T none) =>
        root[key].Json is not null ? read(root[key])
        : root.Json!.AsObject().ContainsKey(key) ? none
        : inherited;

    private List<(TKey Key, ProfileValue Value)> Section<TKey>(string name)
        where TKey : struct, Enum =>
        [.. root[name].Members().Select(member => (Enum.Parse<TKey>(member.Key, ignoreCase: true), member.Value))];

    private IReadOnlyList<(string Key, ProfileValue Value)> Named(string section)
    {
        var members = root[section].Members();
        return members.FirstOrDefault(member => !HttpToken().IsMatch(member.Key)).Value is { } bad
            ? throw bad.Problem("has a name that HTTP does not allow.")
            : members;
    }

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
