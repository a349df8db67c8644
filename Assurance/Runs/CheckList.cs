namespace CastAcceptance.Assurance;

/// <summary>Turns the settings into checks, and refuses any that cannot work.</summary>
internal static class CheckList
{
    private const int MostChecks = 500;
    private const int LongestName = 80;

    /// <exception cref="SetupException">A check is badly described.</exception>
    public static IReadOnlyList<Check> Of(AllSettings settings, Secrets secrets)
    {
        var (listed, shared) = (settings.Assurance.Checks, settings.Assurance.Status);
        if (listed.Count == 0)
            return [Alone(settings, secrets)];
        if (listed.Count > MostChecks)
            throw new SetupException($"Assurance:Checks lists {listed.Count} checks, and the limit is {MostChecks}.");

        var checks = new List<Check>();
        foreach (var (index, own) in listed.Index())
        {
            var key = $"Assurance:Checks:{index}";
            if (own.Name is not { Length: <= LongestName } name || name.Any(char.IsControl))
                throw new SetupException($"{key}:Name must be set, to one line of at most {LongestName} characters.");
            var profile = own.Url is null ? own.Profile : own.Profile ?? settings.Player.Profile;
            var status =
                own.Status == new StatusApiSettings() && (own.Url ?? own.Profile) is not null ? shared : own.Status;
            var check = new Check(name.ToUpperInvariant(), name, own with { Profile = profile, Status = status });
            if (checks.Exists(other => other.Id == check.Id))
                throw new SetupException($"Assurance:Checks has two checks named \"{name}\". Give each its own name.");
            if (own is { Url: null, Profile: null, Receiver.Url: null })
                throw new SetupException($"{key}:Url must be set, to the page of the check \"{name}\".");
            SettingRules.CheckUrl($"{key}:Url", own.Url);
            SettingRules.CheckUrl($"{key}:Receiver:Url", own.Receiver.Url);
            LiveProgramme.Check(check.Settings.Status, own.Url, check.Settings.Status == shared ? "Assurance" : key);
            checks.Add(check);
        }

        return checks;
    }

    // Its other mistakes are for the attempt to find, so that they are mailed.
    private static Check Alone(AllSettings all, Secrets secrets)
    {
        var settings = new CheckSettings
        {
            Url = all.Player.Url,
            Profile = all.Player.Profile,
            Status = all.Assurance.Status,
            Receiver = new() { Url = all.Receiver.Url },
        };
        // One profile may stand for several pages, with a variable in its url.
        var pageInProfile = all.Player.Url is null ? ProfileLoader.PageIn(all) : null;

        var template =
            settings.Status.Page is { } page
            && Uri.TryCreate(settings.Url, UriKind.Absolute, out var player)
            && Uri.TryCreate(player, page, out var joined)
            && page != LiveProgramme.Placeholder
                ? Uri.UnescapeDataString(joined.AbsoluteUri)
                : settings.Url ?? settings.Status.Page ?? settings.Receiver.Url;
        var name = MediaUrl.Parse(template ?? "") is { } url
            ? Uri.UnescapeDataString(url.Authority + url.AbsolutePath).TrimEnd('/')
            : Path.GetFileName(settings.Profile) ?? "the player";
        var former = $"{(settings.Url is null ? settings.Profile : null)} {template} {settings.Receiver.Url}".Trim();
        var identity = string.Join('\n', former, settings.Status.Url, settings.Status.Path, settings.Status.Page);
        var check = new Check(Check.Digest(identity + pageInProfile), secrets.Hide(name), settings)
        {
            FormerId = former,
            IdWithoutProfile = Check.Digest(identity),
        };
        if (check.IsList)
            LiveProgramme.Check(settings.Status, settings.Url, "Assurance");
        return check with { IsAlone = !check.IsList };
    }
}
