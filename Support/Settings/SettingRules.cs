namespace CastAcceptance.Support;

/// <summary>Refuses values that have the right type but cannot work.</summary>
internal static class SettingRules
{
    public static void Check(CastSettings settings)
    {
        if (!settings.Player.IsInFolder)
            CheckUrl("Player:Url", settings.Player.Url);
        _ = new TagFilter(settings.Run.Tag);
        CheckUrl("Receiver:Url", settings.Receiver.Url);
        CheckUrl("Browser:Grid", settings.Browser.Grid);
        var sender = settings.Sender;
        if (!sender.UsesBrowsersRouter && !sender.Router.Equals("stand-in", StringComparison.OrdinalIgnoreCase))
            throw new SetupException($"Sender:Router must be stand-in or browser, not \"{sender.Router}\".");
        if (sender.UsesBrowsersRouter && settings.Browser is { Name: BrowserName.Firefox } or { Grid: not null })
        {
            throw new SetupException(
                "Sender:Router is browser, which needs a Chrome, Chromium or Edge on this machine."
            );
        }

        CheckModel(settings.Device.Model);
        if (settings.Browser.UserAgent?.Any(char.IsControl) == true)
            throw new SetupException("Browser:UserAgent holds a line break or another control character.");
        if (settings.Browser.EachArgument.Any(argument => !argument.StartsWith('-')))
            throw new SetupException("Each of Browser:Arguments must be a switch, such as --lang=de.");
        foreach (var (name, url) in settings.Stubs.Apis)
            CheckUrl($"Stubs:Apis:{name}", url.Replace('*', 'x'));

        CheckRange("Explore:Seconds", settings.Explore.Seconds, 1, 86_400);
        CheckRange("Run:Workers", settings.Run.Workers, 1, 64);
        CheckRange("Receiver:ReadySeconds", settings.Receiver.ReadySeconds, 0.1, 600);
        CheckRange("Waiting:CheckSeconds", settings.Waiting.CheckSeconds, 0.1, 600);
        CheckRange("Waiting:ActionSeconds", settings.Waiting.ActionSeconds, 0.1, 600);
        CheckRange("Waiting:StillSeconds", settings.Waiting.StillSeconds, 0.1, 600);
        CheckRange("Waiting:PageLoadSeconds", settings.Waiting.PageLoadSeconds, 0.1, 600);
    }

    public static void CheckUrl(string key, string? value)
    {
        if (value is null || WebOrigin.AddressIn(value) is not null)
            return;
        throw new SetupException(
            $"{key} must be a full address that starts with http:// or https://, not \"{new Secrets().Hide(value)}\"."
        );
    }

    public static void CheckRange(string key, double value, double least, double most)
    {
        if (value >= least && value <= most)
            return;
        throw new SetupException(
            string.Create(CultureInfo.InvariantCulture, $"{key} must be from {least} to {most}, not {value}.")
        );
    }

    private static void CheckModel(string? name)
    {
        try
        {
            DeviceModel.Named(name);
        }
        catch (ArgumentException error)
        {
            throw new SetupException($"Device:Model cannot be used. {error.Message}", error);
        }
    }
}
